/** Minimum-cost flow, and the best quantities for fixed routes. */
@NullMarked
package org.irpkit.heuristics.internal.flow;

import org.jspecify.annotations.NullMarked;
