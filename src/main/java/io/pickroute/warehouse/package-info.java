/** The problem: an immutable, self-validating floor, fleet, items and rules. */
@NullMarked
package io.pickroute.warehouse;

import org.jspecify.annotations.NullMarked;
