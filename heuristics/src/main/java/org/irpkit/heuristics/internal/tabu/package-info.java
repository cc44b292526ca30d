/** The second stage of the two-stage method: solution-based tabu search over the days of visits. */
@NullMarked
package org.irpkit.heuristics.internal.tabu;

import org.jspecify.annotations.NullMarked;
