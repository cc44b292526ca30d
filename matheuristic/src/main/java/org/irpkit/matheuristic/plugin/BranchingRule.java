package org.irpkit.matheuristic.plugin;

import java.util.List;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * Proposes what to branch on. The tree tries the proposals by strong branching, and splits the best
 * into {@code ≤ ⌊v⌋} and {@code ≥ ⌈v⌉}. If none is fractional it takes any fractional variable, so
 * a rule cannot make a proof false or incomplete. Several threads may call one rule at once.
 */
@FunctionalInterface
public interface BranchingRule {
  /**
   * Sums of the model's integer variables with whole coefficients, the most promising first. Those
   * that are whole at the point are ignored.
   */
  List<Expression> candidates(TwoIndexFormulation model, Assignment point);
}
