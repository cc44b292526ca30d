package org.irpkit.matheuristic.internal.pathflow;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.irpkit.matheuristic.internal.step.LotRows;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;

/**
 * A path-flow model whose LP is close to its optimum. A route is tied to one day, and has its own
 * quantities in place of loads on arcs. It may stand for a whole {@link RouteFamily}: the member
 * driven is then a path through the family's order, and costs exactly its length.
 */
final class TightPathFlow extends Formulation {
  /**
   * A leg passes by at most so many of a route's own stops, unless it joins two fixed ones. A
   * judgement, not tuned.
   */
  private static final int MOST_REMOVED = 4;

  /** A leg between two guests passes by at most so many other customers. Likewise. */
  private static final int MOST_BETWEEN_GUESTS = 2;

  private final List<List<Choice>> choices = new ArrayList<>();
  private final Int2DoubleMap weights = new Int2DoubleOpenHashMap();
  private final LotRows lots;

  /** A family's variables. Positions count from the supplier at 0, which is also the last. */
  private static final class Choice {
    final RouteFamily family;
    final String suffix;
    final Variable driven;
    final int[] sites;
    final Variable[] visited;
    final Variable[] amount;
    final List<Jump> jumps = new ArrayList<>();

    Choice(RouteFamily family, String suffix, Variable driven) {
      this.family = family;
      this.suffix = suffix;
      this.driven = driven;
      sites = new int[family.order().size() + 2];
      family.order().getElements(0, sites, 1, family.order().size());
      visited = new Variable[sites.length];
      Arrays.fill(visited, driven);
      amount = new Variable[sites.length];
    }

    boolean isOptional(int position) {
      return family.optional().get(sites[position]);
    }

    boolean isGuest(int position) {
      return family.guests().get(sites[position]);
    }
  }

  private record Jump(int from, int to, Variable used) {}

  /** The given customers get {@link LotRows}. */
  TightPathFlow(Instance instance, List<RouteFamily> families, BitSet withLots) {
    super(
        instance,
        true,
        families.stream().mapToDouble(family -> family.order().size()).sum() / instance.days());
    weights.defaultReturnValue(1);
    for (int day = 0; day < instance.days(); day++) {
      weights.put(routes(day).index(), 100);
      int today = day;
      addDay(day, families.stream().filter(family -> family.day() == today).toList());
    }
    lots = new LotRows(this, withLots);
    finish();
  }

  /** The solution that stands for a plan, each of whose routes heads a family. */
  Assignment solutionOf(Plan plan) {
    return lots.complete(startFrom(plan));
  }

  /** Branching goes from the coarse to the fine: a day's routes, a route, a visit, its vehicle. */
  double branchingWeight(Variable variable) {
    return weights.get(variable.index());
  }

  @Override
  public String name() {
    return "tight-path-flow";
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public boolean givesBounds() {
    return false;
  }

  @Override
  protected void assignRoutes(Assignment start, int day, List<Route> driven) {
    for (Route route : driven) {
      int[] customers = route.customers();
      Choice choice =
          choices.get(day).stream()
              .filter(candidate -> candidate.family.isOf(customers))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "the model lacks the route " + Arrays.toString(customers)));
      int[] next = new int[choice.sites.length];
      for (int position = next.length - 1, following = 0; position >= 0; position--) {
        if (!choice.isGuest(position)) {
          next[position] = following;
          following = position;
          start.set(choice.visited[position], 1);
          if (choice.sites[position] != Instance.SUPPLIER) {
            start.set(choice.amount[position], start.value(quantity(choice.sites[position], day)));
          }
        }
      }
      choice.jumps.stream()
          .filter(jump -> next[jump.from()] == jump.to())
          .forEach(jump -> start.set(jump.used(), 1));
    }
  }

  private void addDay(int day, List<RouteFamily> families) {
    int[] offers = new int[instance().customers() + 1];
    families.forEach(family -> family.order().forEach(customer -> offers[customer]++));
    List<Expression.Builder> visits = builders(offers.length);
    List<Expression.Builder> amounts = builders(offers.length);
    List<Choice> today = new ArrayList<>();
    for (RouteFamily family : families) {
      String suffix = label("_r", day, today.size());
      Choice choice = new Choice(family, suffix, mip().addBinary("lambda" + suffix));
      today.add(choice);
      weights.put(choice.driven.index(), 10);
      addStops(choice, offers);
      addPath(choice);
      for (int position = 1; position < choice.sites.length - 1; position++) {
        visits.get(choice.sites[position]).add(choice.visited[position]);
        amounts.get(choice.sites[position]).add(choice.amount[position]);
      }
    }
    choices.add(today);
    mip()
        .addRow(
            Expression.sum(today.stream().map(choice -> choice.driven).toList())
                .equalTo(routes(day)));
    for (int customer = 1; customer < offers.length; customer++) {
      mip().addRow(visits.get(customer).build().equalTo(visit(customer, day)));
      if (offers[customer] > 1) {
        mip().addRow(amounts.get(customer).build().equalTo(quantity(customer, day)));
      }
    }
  }

  /** A customer that the day offers only one route needs no quantity besides the shared one. */
  private void addStops(Choice choice, int[] offers) {
    int day = choice.family.day();
    Expression.Builder load = Expression.builder();
    for (int position = 1; position < choice.sites.length - 1; position++) {
      int customer = choice.sites[position];
      if (choice.isOptional(position)) {
        choice.visited[position] = mip().addBinary("z_" + customer + choice.suffix);
        weights.put(choice.visited[position].index(), 0.5);
      }
      choice.amount[position] = quantity(customer, day);
      if (offers[customer] > 1) {
        double limit = (double) deliveryLimit(customer, day);
        choice.amount[position] =
            mip().addVariable("q_" + customer + choice.suffix, Domain.IMPLIED_INTEGER, 0, limit);
        mip().addRow(choice.amount[position].atMost(choice.visited[position].times(limit)));
      }
      load.add(choice.amount[position]);
    }
    mip().addRow(load.build().atMost(choice.driven.times((double) loadLimit())));
  }

  /** Whole visits fix the path, as it can only go forward. So its legs need no branching. */
  private void addPath(Choice choice) {
    int last = choice.sites.length - 1;
    List<Expression.Builder> leaving = builders(last + 1);
    List<Expression.Builder> entering = builders(last + 1);
    for (int from = 0; from < last; from++) {
      int removed = 0;
      for (int to = from + 1; to <= last; to++) {
        if (admits(choice, from, to, removed)) {
          Variable used =
              to == from + 1 && !choice.isOptional(from) && !choice.isOptional(to)
                  ? choice.driven
                  : mip()
                      .addVariable(
                          "x_" + from + "_" + to + choice.suffix, Domain.IMPLIED_INTEGER, 0, 1);
          choice.jumps.add(new Jump(from, to, used));
          addLeg(choice.family.day(), choice.sites[from], choice.sites[to], used);
          leaving.get(from).add(used);
          entering.get(to).add(used);
        }
        if (!choice.isOptional(to)) {
          break;
        }
        removed += choice.isGuest(to) ? 0 : 1;
      }
    }
    for (int position = 0; position < last; position++) {
      requireZero(leaving.get(position).add(-1, choice.visited[position]).build());
      requireZero(entering.get(position + 1).add(-1, choice.visited[position + 1]).build());
    }
  }

  private static boolean admits(Choice choice, int from, int to, int removed) {
    int last = choice.sites.length - 1;
    if (from == 0 || to == last) {
      return to - from < last;
    }
    if (choice.isGuest(from) && choice.isGuest(to)) {
      return to - from - 1 <= MOST_BETWEEN_GUESTS;
    }
    if (choice.isGuest(from) || choice.isGuest(to)) {
      return removed <= 1;
    }
    return removed <= MOST_REMOVED || !(choice.isOptional(from) || choice.isOptional(to));
  }

  private void requireZero(Expression expression) {
    if (expression.size() > 0) {
      mip().addRow(expression.equalTo(0));
    }
  }

  /** Fixes the quantities of all but some customers at those of a solution. */
  void fixQuantities(Assignment solution, BitSet except) {
    for (int customer = except.nextClearBit(1);
        customer <= instance().customers();
        customer = except.nextClearBit(customer + 1)) {
      for (int day = 0; day < instance().days(); day++) {
        double amount = solution.value(quantity(customer, day));
        mip().setBounds(quantity(customer, day), amount, amount);
      }
    }
  }

  private static List<Expression.Builder> builders(int count) {
    return Stream.generate(Expression::builder).limit(count).toList();
  }
}
