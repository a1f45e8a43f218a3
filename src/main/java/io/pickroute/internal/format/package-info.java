/** Files in and out: instances, pick lists, plans and results. */
@NullMarked
package io.pickroute.internal.format;

import org.jspecify.annotations.NullMarked;
