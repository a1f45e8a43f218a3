/** Plans, results, and the checker that judges every plan. */
@NullMarked
package io.pickroute.plan;

import org.jspecify.annotations.NullMarked;
