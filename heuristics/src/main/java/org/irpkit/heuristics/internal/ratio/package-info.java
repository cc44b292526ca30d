/** The parts of ILS-LR, the iterated local search for the logistic ratio. */
@NullMarked
package org.irpkit.heuristics.internal.ratio;

import org.jspecify.annotations.NullMarked;
