/** Works out the best picks and drops that bare paths allow. */
@NullMarked
package io.pickroute.internal.infer;

import org.jspecify.annotations.NullMarked;
