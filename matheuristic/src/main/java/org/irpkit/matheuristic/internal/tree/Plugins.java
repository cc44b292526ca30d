package org.irpkit.matheuristic.internal.tree;

import java.util.List;
import org.irpkit.matheuristic.plugin.BranchingRule;
import org.irpkit.matheuristic.plugin.Pricer;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.mip.MipSolver;
import org.jspecify.annotations.Nullable;

/**
 * The parts of branch-cut-and-price that a caller may swap.
 *
 * @param rule null for the {@link DefaultBranching}
 */
public record Plugins(
    MipSolver solver,
    List<CutFamily> families,
    List<Pricer> pricers,
    @Nullable BranchingRule rule) {}
