/** The engines that exist for comparison: the paper's annealer and the textbook policies. */
@NullMarked
package io.pickroute.internal.baseline;

import org.jspecify.annotations.NullMarked;
