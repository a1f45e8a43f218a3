/** The front of the library: start at {@link io.pickroute.Pickroute}. */
@NullMarked
package io.pickroute;

import org.jspecify.annotations.NullMarked;
