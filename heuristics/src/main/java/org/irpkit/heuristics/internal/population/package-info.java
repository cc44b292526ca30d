/** The default search: a race of annealing runs, then breeding among the survivors. */
@NullMarked
package org.irpkit.heuristics.internal.population;

import org.jspecify.annotations.NullMarked;
