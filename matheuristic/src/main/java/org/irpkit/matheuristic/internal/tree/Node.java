package org.irpkit.matheuristic.internal.tree;

import org.irpkit.matheuristic.internal.master.MasterStart;
import org.irpkit.matheuristic.internal.master.Restrictions;
import org.jspecify.annotations.Nullable;

/**
 * A part of the plans that is yet to be looked at.
 *
 * @param start its parent's LP; null at the root
 * @param bound no plan in it has a lower objective
 * @param origin the branching that made it; null at the root
 * @param fixedAtGap the gap at which an ancestor last fixed variables by reduced cost
 */
record Node(
    Restrictions restrictions,
    @Nullable MasterStart start,
    double bound,
    PseudoCosts.@Nullable Origin origin,
    double fixedAtGap) {}
