/** Lower bounds on the makespan, each with its argument. */
@NullMarked
package io.pickroute.internal.bound;

import org.jspecify.annotations.NullMarked;
