/** The Choco model, its propagators and its search. The mathematics is in models/formulation.md. */
@NullMarked
package io.pickroute.internal.exact;

import org.jspecify.annotations.NullMarked;
