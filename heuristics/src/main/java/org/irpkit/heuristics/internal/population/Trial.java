package org.irpkit.heuristics.internal.population;

import org.irpkit.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What one annealing run gave.
 *
 * @param member its best state, or its last if none was feasible
 * @param last its last state, from which a race goes on
 * @param plan the member's plan, where it is feasible and wanted
 */
record Trial(
    Member member,
    Member last,
    double earlyScore,
    double meanScore,
    long steps,
    @Nullable Plan plan) {}
