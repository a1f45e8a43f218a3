/** Results as people read them. */
@NullMarked
package io.pickroute.internal.report;

import org.jspecify.annotations.NullMarked;
