/** Simulated annealing over who picks what, in which trips and order. */
@NullMarked
package io.pickroute.internal.anneal;

import org.jspecify.annotations.NullMarked;
