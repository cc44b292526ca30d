package org.irpkit.model.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.irpkit.model.Instance;
import org.irpkit.model.formulation.ArchettiFormulation;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * Subtour elimination: {@code x_t(δ(S)) ≥ 2 z_it} for a customer {@code i} in {@code S}. Separated
 * exactly, by a minimum cut per customer and day. On {@code archetti} it is also separated for each
 * vehicle.
 */
final class Subtours implements CutFamily {
  /** In trips. A judgement: far above an LP's tolerance. */
  private static final double LEAST_VIOLATION = 1e-3;

  @Override
  public String name() {
    return "subtour";
  }

  @Override
  public Separator separatorFor(Formulation model) {
    CutFamilies.requireValid(name(), model);
    return (point, deadline) -> {
      List<Cut> cuts = new ArrayList<>();
      for (int day = 0; day < model.instance().days() && !deadline.hasPassed(); day++) {
        separate(model, point, day, cuts);
        if (model instanceof ArchettiFormulation archetti) {
          for (int vehicle = 0; vehicle < archetti.vehicles(); vehicle++) {
            separate(archetti, point, vehicle, day, cuts);
          }
        }
      }
      return cuts;
    };
  }

  private static void separate(Formulation model, Assignment point, int day, List<Cut> cuts) {
    SupportGraph graph = new SupportGraph(model, point, day);
    for (BitSet set : violatedSets(graph)) {
      cuts.add(model.subtourCut(day, graph.filled(set), mostVisited(graph, set)));
    }
    // Pairs are found at once, where minimum cuts would take many rounds to come down to them.
    for (int arc = 0; arc < graph.head.length; arc++) {
      int one = graph.head[arc];
      int other = graph.head[arc ^ 1];
      if (one != Instance.SUPPLIER
          && other != Instance.SUPPLIER
          && graph.weight[arc] > graph.visit[other] + LEAST_VIOLATION) {
        BitSet pair = new BitSet();
        pair.set(one);
        pair.set(other);
        cuts.add(model.subtourCut(day, pair, one));
      }
    }
  }

  /** In the form {@code x(E(S)) ≤ z(S) − z_i}. */
  private static void separate(
      ArchettiFormulation model, Assignment point, int vehicle, int day, List<Cut> cuts) {
    List<Leg> legs =
        model.legs(day).stream()
            .filter(leg -> leg.variable() == model.trip(leg.from(), leg.to(), vehicle, day))
            .toList();
    SupportGraph graph =
        new SupportGraph(
            model.instance(), legs, point, customer -> model.visit(customer, vehicle, day));
    for (BitSet set : violatedSets(graph)) {
      Expression.Builder terms =
          Expression.builder().add(-1, model.visit(mostVisited(graph, set), vehicle, day));
      set.stream().forEach(customer -> terms.add(model.visit(customer, vehicle, day)));
      legs.stream()
          .filter(leg -> set.get(leg.from()) && set.get(leg.to()))
          .forEach(leg -> terms.add(-1, leg.variable()));
      cuts.add(new Cut(terms.build(), List.of()));
    }
  }

  private static Set<BitSet> violatedSets(SupportGraph graph) {
    Set<BitSet> sets = new LinkedHashSet<>();
    MinimumCut flow = new MinimumCut(graph);
    double[] supply = new double[graph.sites];
    for (int customer = 1; customer < graph.sites; customer++) {
      supply[customer] = 2 * graph.visit[customer] - LEAST_VIOLATION;
      BitSet set = flow.trapped(supply);
      supply[customer] = 0;
      if (set.cardinality() > 1) {
        sets.add(set);
      }
    }
    return sets;
  }

  private static int mostVisited(SupportGraph graph, BitSet set) {
    return set.stream()
        .boxed()
        .max(Comparator.comparingDouble(customer -> graph.visit[customer]))
        .orElseThrow();
  }
}
