package org.irpkit.matheuristic.internal.twostage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.model.Budget;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.Assignment;

/** Su et al., Algorithm 1, lines 4 to 7: routes a relaxed solution's deliveries, day by day. */
final class TourRepair {
  private static final String ORIGIN = "repair";

  /**
   * The children of a day's CVRP search, or a tenth of the kicks of its TSP search. A judgement.
   */
  private static final int ITERATIONS = 20;

  /** A quantity below this many steps is a solver's noise. */
  private static final double NOTHING = 1e-4;

  private final Run run;
  private final Toolbox tools;
  private final Formulation model;
  private final Set<List<BitSet>> repaired = new HashSet<>();

  TourRepair(Run run, Toolbox tools, Formulation model) {
    this.run = run;
    this.tools = tools;
    this.model = model;
  }

  /** How many patterns of deliveries have been repaired. */
  int count() {
    return repaired.size();
  }

  /** Offers the run a whole solution's own plan, if it has one. */
  void offerAsItIs(Assignment whole) {
    model.planFrom(whole).ifPresent(plan -> run.incumbent.offer(plan, ORIGIN, 0));
  }

  /** Offers the run a plan with a point's deliveries, unless an earlier point had the same. */
  void repair(Assignment relaxed) {
    long[][] quantity = new long[run.instance.days()][run.instance.customers() + 1];
    List<BitSet> pattern = new ArrayList<>();
    for (int day = 0; day < quantity.length; day++) {
      pattern.add(new BitSet());
      for (int customer = 1; customer <= run.instance.customers(); customer++) {
        double amount = relaxed.value(model.quantity(customer, day));
        quantity[day][customer] = Math.max(0, Math.round(amount));
        pattern.get(day).set(customer, amount > NOTHING);
      }
    }
    if (!repaired.add(pattern)) {
      return;
    }
    List<List<Route>> days = new ArrayList<>();
    for (int day = 0; day < quantity.length; day++) {
      Budget budget = run.deadline.slice(Double.POSITIVE_INFINITY).withIterations(ITERATIONS);
      days.add(
          tools.route(new int[][] {pattern.get(day).stream().toArray()}, quantity[day], budget));
    }
    Plan routed = new Plan(days);
    tools
        .bestQuantities(routed)
        .or(() -> tools.mend(routed))
        .ifPresent(plan -> run.incumbent.offer(plan, ORIGIN, 0));
  }
}
