package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;

/**
 * The last LP of a cutting-plane loop, in the model's own units: quantities are in steps. A dual is
 * the rise of the objective for each unit by which its row's side rises. Under the logistic ratio
 * the objective is {@code routing − r · delivered}, at the loop's last r.
 */
public final class LpSolution {
  private final Assignment point;
  private final LagrangianBound prices;
  private final Map<String, Double> rowDuals = new HashMap<>();
  private final Map<Cut, Double> cutDuals = new HashMap<>();
  private final List<Cut> cuts = new ArrayList<>();

  /** The duals are those of the rows, then those of the cuts. */
  LpSolution(
      List<Row> rows,
      List<ActiveCut> active,
      Assignment point,
      double[] duals,
      LagrangianBound prices) {
    this.point = point;
    this.prices = prices;
    for (int row = 0; row < rows.size(); row++) {
      rowDuals.put(rows.get(row).name(), duals[row]);
    }
    for (int index = 0; index < active.size(); index++) {
      ActiveCut cut = active.get(index);
      cuts.add(cut.cut);
      cutDuals.merge(cut.cut, cut.scale * duals[rows.size() + index], Double::sum);
    }
  }

  /** The value of each of the model's variables. */
  public Assignment point() {
    return point;
  }

  /** The bound on the LP's objective that the duals prove. At convergence it is the optimum. */
  public double value() {
    return prices.bound();
  }

  /** The dual of one of the model's rows; 0 for a row that the LP did not have. */
  public double dual(Row row) {
    return rowDuals.getOrDefault(row.name(), 0.0);
  }

  /** The cuts that the LP had. */
  public List<Cut> cuts() {
    return List.copyOf(cuts);
  }

  /** The dual of one of {@link #cuts()}; 0 for any other. */
  public double dual(Cut cut) {
    return cutDuals.getOrDefault(cut, 0.0);
  }

  /**
   * A variable's cost less what the duals charge it. The LP states some cuts on a set's inner
   * trips, which shifts prices between trips, visits and the duals of the degree rows.
   */
  public double reducedCost(Variable variable) {
    return prices.reducedCost(variable);
  }
}
