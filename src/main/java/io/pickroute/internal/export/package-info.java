/** Writes an instance as a model for other solvers. */
@NullMarked
package io.pickroute.internal.export;

import org.jspecify.annotations.NullMarked;
