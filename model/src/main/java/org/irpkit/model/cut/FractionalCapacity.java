package org.irpkit.model.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.Assignment;

/**
 * A set is entered often enough for what it receives: {@code Q x_t(δ(S)) ≥ 2 q_t(S)}. Separated
 * exactly, by a minimum cut per day. Cuts with lighter and heavier loads give further sets.
 */
final class FractionalCapacity implements CutFamily {
  /**
   * 1 gives the exact separation, and the others give further sets to try. Those are a judgement.
   */
  private static final double[] LOAD_FACTORS = {1, 0.97, 0.9, 0.8, 0.6, 1.05};

  /** In trips. A judgement: far above an LP's tolerance. */
  private static final double LEAST_VIOLATION = 1e-3;

  @Override
  public String name() {
    return "capacity";
  }

  @Override
  public Separator separatorFor(Formulation model) {
    CutFamilies.requireValid(name(), model);
    return (point, deadline) -> {
      List<Cut> cuts = new ArrayList<>();
      for (int day = 0; day < model.instance().days() && !deadline.hasPassed(); day++) {
        separate(model, point, day, cuts);
      }
      return cuts;
    };
  }

  private static void separate(Formulation model, Assignment point, int day, List<Cut> cuts) {
    SupportGraph graph = new SupportGraph(model, point, day);
    double[] crossings = new double[graph.sites];
    for (int customer = 1; customer < graph.sites; customer++) {
      crossings[customer] =
          2 * point.value(model.quantity(customer, day)) / (double) model.loadLimit();
    }
    MinimumCut flow = new MinimumCut(graph);
    Set<BitSet> sets = new LinkedHashSet<>();
    for (double factor : LOAD_FACTORS) {
      BitSet trapped =
          flow.trapped(Arrays.stream(crossings).map(value -> factor * value).toArray());
      sets.addAll(graph.components(trapped, arc -> true));
    }
    for (BitSet set : sets) {
      if (set.stream().mapToDouble(customer -> crossings[customer]).sum()
          > graph.border(set) + LEAST_VIOLATION) {
        cuts.add(model.capacityCut(day, graph.filled(set)));
      }
    }
  }
}
