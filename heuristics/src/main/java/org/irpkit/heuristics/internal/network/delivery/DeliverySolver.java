package org.irpkit.heuristics.internal.network.delivery;

import java.util.List;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;

/** Solves a neighbourhood's MILP. */
@FunctionalInterface
public interface DeliverySolver {
  /**
   * The best solution found, which may be the start.
   *
   * @param vehicles the variables that count vehicles or stops
   */
  Assignment solve(Mip mip, List<Variable> vehicles, Assignment start);
}
