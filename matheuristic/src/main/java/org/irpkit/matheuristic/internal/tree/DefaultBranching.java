package org.irpkit.matheuristic.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.matheuristic.plugin.BranchingRule;
import org.irpkit.model.Instance;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * Proposes, in turns, sums of these kinds: the routes on some days; how often routes enter a
 * cluster of customers, over the horizon or on a day; a customer's visits, likewise; and one trip.
 * Within a kind, the most fractional and the furthest come first. For one model.
 */
final class DefaultBranching implements BranchingRule {
  /** A value nearer to a whole number is not worth a trial; a judgement, not tuned. */
  private static final double LEAST_FRACTION = 0.02;

  /** The row of a larger cluster is too dense for what it gains; a judgement, not tuned. */
  private static final int LARGEST_CLUSTER = 40;

  private final List<Kind> kinds;

  private record Proposal(Expression sum, double weight) {}

  private record Kind(int perTurn, List<Proposal> proposals) {
    Kind(int perTurn) {
      this(perTurn, new ArrayList<>());
    }

    void add(Expression sum, double weight) {
      proposals.add(new Proposal(sum, weight));
    }
  }

  DefaultBranching(TwoIndexFormulation model) {
    Instance instance = model.instance();
    int days = instance.days();
    // How many of each kind come in a turn is a judgement. Clusters cut the trees most.
    Kind routes = new Kind(2);
    Kind entries = new Kind(1);
    Kind dayEntries = new Kind(3);
    Kind visits = new Kind(1);
    Kind dayVisits = new Kind(2);
    Kind trips = new Kind(1);
    for (int day = 0; day < days; day++) {
      routes.add(model.routes(day), 1);
      if (day > 0) {
        routes.add(Expression.sum(0, day + 1, model::routes), day == days - 1 ? 4 : 1);
      }
      model
          .legs(day)
          .forEach(leg -> trips.add(leg.variable(), instance.distance(leg.from(), leg.to())));
    }
    for (int customer = 1; customer <= instance.customers(); customer++) {
      double distance = instance.distance(Instance.SUPPLIER, customer);
      visits.add(model.visits(customer), distance);
      for (int day = 0; day < days; day++) {
        dayVisits.add(model.visit(customer, day), distance);
      }
    }
    for (Clusters.Cluster cluster : Clusters.of(instance)) {
      BitSet members = cluster.members();
      if (members.cardinality() <= LARGEST_CLUSTER) {
        List<Expression> byDay =
            IntStream.range(0, days).mapToObj(day -> entries(model, members, day)).toList();
        double far =
            members.stream()
                .mapToDouble(site -> instance.distance(Instance.SUPPLIER, site))
                .average()
                .orElseThrow();
        double weight = Math.sqrt(far * cluster.isolation());
        byDay.forEach(sum -> dayEntries.add(sum, weight));
        entries.add(Expression.sum(0, days, byDay::get), weight);
      }
    }
    kinds = Stream.of(routes, dayEntries, entries, dayVisits, visits, trips).toList();
  }

  /** The visits to a set, less the trips inside it. */
  private static Expression entries(TwoIndexFormulation model, BitSet members, int day) {
    Expression.Builder sum = Expression.builder();
    members.stream().forEach(customer -> sum.add(model.visit(customer, day)));
    for (Leg leg : model.legs(day)) {
      if (members.get(leg.from()) && members.get(leg.to())) {
        sum.add(-1, leg.variable());
      }
    }
    return sum.build();
  }

  @Override
  public List<Expression> candidates(TwoIndexFormulation model, Assignment point) {
    List<Proposal> ranked = new ArrayList<>();
    for (Kind kind : kinds) {
      List<Proposal> fractional = new ArrayList<>();
      for (Proposal proposal : kind.proposals()) {
        double value = point.value(proposal.sum());
        double fraction = Math.abs(value - Math.rint(value));
        if (fraction > LEAST_FRACTION) {
          fractional.add(new Proposal(proposal.sum(), -proposal.weight() * fraction));
        }
      }
      fractional.sort(Comparator.comparingDouble(Proposal::weight));
      for (int place = 0; place < fractional.size(); place++) {
        ranked.add(new Proposal(fractional.get(place).sum(), (double) place / kind.perTurn()));
      }
    }
    return ranked.stream()
        .sorted(Comparator.comparingDouble(Proposal::weight))
        .map(Proposal::sum)
        .toList();
  }
}
