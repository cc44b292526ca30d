package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.VehicleType;
import org.irpkit.model.Verdict;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An instance as a {@link Mip}. All formulations share the inventory part, a visit and a quantity
 * per customer and day, and a route count per day, so one inequality serves them all. A subclass
 * adds the routing. Quantities are in steps, and days count from 0, but from 1 in the variables'
 * names.
 *
 * <p>Under the logistic ratio the objective is Dinkelbach's; see {@link #setRatio}.
 */
public abstract class Formulation {
  private static final long MAXIMUM_VARIABLES = 2_500_000;

  private final Instance instance;
  private final Mip mip = new Mip();
  private final InventoryPart inventory;
  private final Variable[] routes;
  private final List<List<Leg>> legs = new ArrayList<>();
  private final boolean directed;
  private final int stockVariables;

  /**
   * How many variables the formulation made itself, and its last row. The rest are the caller's.
   */
  private int ownVariables;

  private @Nullable Row lastOwnRow;

  /**
   * Builds the shared part. A subclass then adds its rows and legs, and calls {@link #finish()}.
   *
   * @param variablesPerDay about how many the subclass will add; a model too large is refused
   */
  protected Formulation(Instance instance, boolean directed, double variablesPerDay) {
    this(instance, directed, variablesPerDay, Feature.VARIANTS);
  }

  /**
   * The same for a subclass that states more features, or stays a relaxation without them. Any
   * other feature is refused by name.
   */
  protected Formulation(
      Instance instance, boolean directed, double variablesPerDay, Set<Feature> supported) {
    if (!supported.containsAll(instance.features())) {
      Feature.require(
          supported,
          instance,
          "the formulation " + name(),
          "use vehicle-flow, path-flow or two-index");
    }
    double variables = (variablesPerDay + 4 * instance.customers()) * instance.days();
    if (variables > MAXIMUM_VARIABLES) {
      throw new UnsupportedInstanceException(
          String.format(
              Locale.ROOT,
              "this formulation would have %,.0f variables, and the limit is %,d; the methods auto and hgs need no MIP",
              variables,
              MAXIMUM_VARIABLES));
    }
    this.instance = instance;
    this.directed = directed;
    inventory = new InventoryPart(instance, mip);
    stockVariables = mip.variables().size();
    routes = new Variable[instance.days()];
    for (int day = 0; day < instance.days(); day++) {
      routes[day] = mip.addInteger(label("m", day), 0, usableVehicles(instance));
      legs.add(new ArrayList<>());
      mip.addRow(
          label("fleet_load", day),
          inventory.delivered(day).atMost(routes[day].times((double) inventory.loadLimit)));
      new VisitRows(this).add(day);
    }
  }

  /** The name as {@code --formulation} spells it. */
  public abstract String name();

  /** Whether every whole solution is a plan. If not, see {@link #cutsAgainst}. */
  public abstract boolean isComplete();

  /** Whether the model holds an optimal plan, so that its bounds are bounds on the instance. */
  public boolean givesBounds() {
    return true;
  }

  /** Sets the subclass's variables to a day's routes, none of which is empty. */
  protected abstract void assignRoutes(Assignment start, int day, List<Route> driven);

  /** The model itself: rows that the caller adds take part in every later solve. */
  public final Mip mip() {
    return mip;
  }

  public final Instance instance() {
    return instance;
  }

  /**
   * 1 if the customer is visited on the day.
   *
   * @throws IllegalArgumentException here and below, for a site or day that has no such variable
   */
  public final Variable visit(int customer, int day) {
    requireCustomer(customer, day);
    return inventory.visit[customer][day];
  }

  /** The number of visits over the horizon. */
  public final Expression visits(int customer) {
    return Expression.sum(0, instance.days(), day -> visit(customer, day));
  }

  public final Variable quantity(int customer, int day) {
    requireCustomer(customer, day);
    return inventory.quantity[customer][day];
  }

  /** The stock at the end of the day, of the supplier too. Day -1 gives the initial stock. */
  public final Expression level(int site, int day) {
    requireSite(site, day == -1 ? 0 : day);
    return inventory.level(site, day);
  }

  /** The demand lost on the day, or the backlog at its end; 0 where shortage is forbidden. */
  public final Expression shortage(int customer, int day) {
    if (instance.variant().shortage() != Shortage.FORBIDDEN && day != -1) {
      requireCustomer(customer, day);
    }
    return inventory.shortage(customer, day);
  }

  /** The stock less any backlog, just after the day's delivery. */
  public final Expression levelAfterDelivery(int customer, int day) {
    requireCustomer(customer, day);
    return inventory.afterDelivery(customer, day);
  }

  /** The number of routes on the day. */
  public final Variable routes(int day) {
    requireSite(Instance.SUPPLIER, day);
    return routes[day];
  }

  /** The vehicle capacity, or the most that all customers can take in a day if that is less. */
  public final long loadLimit() {
    return inventory.loadLimit;
  }

  /** The most that one visit on the day can deliver. */
  public final long deliveryLimit(int customer, int day) {
    return inventory.deliveryLimit(customer, day);
  }

  /** A read-only view of the day's routing variables. */
  public final List<Leg> legs(int day) {
    return Collections.unmodifiableList(legs.get(day));
  }

  /** The day's trips that enter or leave a set of customers. Takes O(legs). */
  public final Expression border(int day, BitSet customers) {
    return expand(new Cut(Expression.of(0), List.of(new Cut.Border(day, customers, 1))));
  }

  /** Adds a cut to the model, with its borders written out. */
  public final Row add(Cut cut) {
    return mip.addRow(expand(cut).atLeast(0));
  }

  /** The left side of a cut, with its borders written out. */
  public final Expression expand(Cut cut) {
    Expression.Builder sum = Expression.builder().add(cut.terms());
    for (Cut.Border border : cut.borders()) {
      BitSet customers = border.customers();
      // The shorter of two equal forms: the trips across, or twice the visits less twice the trips
      // inside.
      boolean inside = 3 * customers.cardinality() < 2 * instance.customers();
      for (Leg leg : legs.get(border.day())) {
        if (inside
            ? customers.get(leg.from()) && customers.get(leg.to())
            : customers.get(leg.from()) != customers.get(leg.to())) {
          sum.add((inside ? -2 : 1) * border.weight(), leg.variable());
        }
      }
      if (inside) {
        customers.stream()
            .forEach(customer -> sum.add(2 * border.weight(), visit(customer, border.day())));
      }
    }
    return sum.build();
  }

  /**
   * The cost of distance, routes and visits. A model that does not tell vehicle types apart counts
   * the least rate and the least fixed cost of any type.
   */
  public final Expression routingCost() {
    return drivingCost().plus(new VisitRows(this).cost());
  }

  /** The quantity delivered over the horizon, in the user's unit. */
  public final Expression delivered() {
    return Expression.sum(0, instance.days(), inventory::delivered)
        .times(instance.inUserUnits(1).doubleValue());
  }

  /**
   * Sets the objective to {@code routingCost − ratio · delivered}, whose minimum is negative
   * exactly if some plan has a lower logistic ratio. The ratio is 0 until this is called.
   */
  public final void setRatio(double ratio) {
    if (instance.variant().objective() != Objective.LOGISTIC_RATIO) {
      throw new IllegalStateException("the instance's objective is not the logistic ratio");
    }
    mip.minimize(routingCost().minus(delivered().times(ratio)));
  }

  /**
   * The MIP start that stands for a plan. Variables that the caller has added are 0 in it: set
   * them, or use {@link #completeStart}.
   *
   * @throws IllegalArgumentException if the plan is infeasible, or drives what the model lacks
   */
  public final Assignment startFrom(Plan plan) {
    Verdict verdict = Checker.check(instance, plan);
    if (!verdict.isFeasible()) {
      throw new IllegalArgumentException(
          "a MIP start needs a feasible plan: " + verdict.violations().get(0).message());
    }
    Assignment start = new Assignment();
    inventory.assign(start, plan, verdict);
    for (int day = 0; day < instance.days(); day++) {
      List<Route> driven = plan.routes(day).stream().filter(route -> !route.isEmpty()).toList();
      start.set(routes[day], driven.size());
      assignRoutes(start, day, driven);
    }
    return start;
  }

  /**
   * A solution of the whole model, additions included, that stands for a plan. The solver finds the
   * values of the added variables, and which vehicle drives which route.
   *
   * @return empty if the plan breaks the added rows, or the budget ends first
   * @throws IllegalArgumentException as {@link #startFrom} does
   */
  public final Optional<Assignment> completeStart(Plan plan, MipSolver solver, Budget budget) {
    Assignment start = startFrom(plan);
    if (ownVariables == mip.variables().size() && mip.firstViolation(start).isEmpty()) {
      return Optional.of(start);
    }
    Mip fixed = mip.copy();
    for (Variable variable : mip.variables().subList(0, stockVariables)) {
      double value = start.value(variable);
      if (value < mip.lowerBound(variable) || value > mip.upperBound(variable)) {
        return Optional.empty();
      }
      fixed.setBounds(variable, value, value);
    }
    for (List<Leg> day : legs) {
      Map<List<Integer>, Expression.Builder> trips = new LinkedHashMap<>();
      for (Leg leg : day) {
        trips
            .computeIfAbsent(List.of(leg.from(), leg.to()), ends -> Expression.builder())
            .add(leg.variable());
      }
      trips.values().stream()
          .map(Expression.Builder::build)
          .forEach(sum -> fixed.addImpliedRow(sum.equalTo(start.value(sum))));
    }
    MipResult result = solver.solve(fixed, start, budget);
    return result.hasSolution() ? Optional.of(result.solution()) : Optional.empty();
  }

  /**
   * The checked plan that a whole solution stands for, with quantities in whole steps. They are
   * rounded at no greater cost, or failing that to the nearest step. Empty if a subtour delivers, a
   * route is overloaded, or the plan would break a row or bound that the caller has added; {@link
   * #whyNoPlan} says which.
   */
  public final Optional<Plan> planFrom(Assignment solution) {
    return new PlanReading(this, solution).plan();
  }

  /** The reason why {@link #planFrom} is empty, if it is. */
  public final Optional<String> whyNoPlan(Assignment solution) {
    return new PlanReading(this, solution).fault();
  }

  /** A whole solution's routes, with nothing delivered and without its subtours. Not checked. */
  public final Plan routesFrom(Assignment solution) {
    List<List<int[]>> driven =
        IntStream.range(0, instance.days()).mapToObj(day -> tours(solution, day).routes()).toList();
    return PlanReading.withTypes(
        this, solution, new QuantityRounding(instance, driven, (customer, day) -> 0).plan());
  }

  /** The day's cycles that miss the supplier in a whole solution, as sets of customers. */
  public final List<BitSet> subtours(Assignment solution, int day) {
    return tours(solution, day).subtours().stream().map(Tours::toSet).toList();
  }

  /**
   * The subtour and capacity cuts that a whole solution violates. With these, every model is exact,
   * unless it leaves out vehicle types or times.
   */
  public final List<Cut> cutsAgainst(Assignment solution) {
    List<Cut> cuts = new ArrayList<>();
    for (int day = 0; day < instance.days(); day++) {
      for (BitSet subtour : subtours(solution, day)) {
        for (int customer : subtour.stream().toArray()) {
          cuts.add(subtourCut(day, subtour, customer));
        }
      }
      for (int[] route : tours(solution, day).routes()) {
        if (solution.value(load(day, Tours.toSet(route))) > loadLimit() + 1e-4) {
          cuts.add(capacityCut(day, Tours.toSet(route)));
        }
      }
    }
    return cuts;
  }

  /** A set is entered and left if its given member is visited: {@code x(δ(S)) ≥ 2 z}. */
  public final Cut subtourCut(int day, BitSet customers, int member) {
    if (!customers.get(member)) {
      throw new IllegalArgumentException("customer " + member + " is not in " + customers);
    }
    return new Cut(visit(member, day).times(-2), List.of(new Cut.Border(day, customers, 1)));
  }

  /** A set is entered often enough for what it receives: {@code Q x(δ(S)) ≥ 2 q(S)}. */
  public final Cut capacityCut(int day, BitSet customers) {
    return new Cut(
        load(day, customers).times(-2),
        List.of(new Cut.Border(day, customers, (double) loadLimit())));
  }

  /** Declares trips. In every solution, those at a customer must add up to twice its visit. */
  protected final void addLeg(int day, int from, int to, Variable variable) {
    legs.get(day).add(new Leg(from, to, variable));
  }

  /** Sets the objective, once all is there. Later rows and variables count as the caller's. */
  protected final void finish() {
    for (int day = 0; day < instance.days(); day++) {
      LockedRouteRows.add(this, day, directed);
    }
    boolean ratio = instance.variant().objective() == Objective.LOGISTIC_RATIO;
    mip.minimize(ratio ? routingCost() : routingCost().plus(inventory.cost()));
    ownVariables = mip.variables().size();
    lastOwnRow = mip.rows().get(mip.rows().size() - 1);
  }

  /** A name such as {@code x_3_7_t1}: the indices as they are, then the day counted from 1. */
  protected static String label(String stem, int day, int... indices) {
    StringBuilder name = new StringBuilder(stem);
    for (int index : indices) {
      name.append('_').append(index);
    }
    return name.append("_t").append(day + 1).toString();
  }

  /** 1 if this type visits the customer. Empty in a model that does not tell types apart. */
  Optional<Expression> visitBy(int customer, int type, int day) {
    return Optional.empty();
  }

  /** The cost of distance and routes. */
  Expression drivingCost() {
    List<VehicleType> types = instance.vehicleTypes();
    double rate = types.stream().mapToDouble(VehicleType::distanceCost).min().orElseThrow();
    double fixed = types.stream().mapToDouble(VehicleType::fixedCost).min().orElseThrow();
    Expression.Builder sum = Expression.builder();
    for (int day = 0; day < instance.days(); day++) {
      for (Leg leg : legs.get(day)) {
        sum.add(rate * instance.distance(leg.from(), leg.to()), leg.variable());
      }
      sum.add(fixed, routes[day]);
    }
    return sum.build();
  }

  /** No day needs more vehicles than there are customers. */
  static int usableVehicles(Instance instance) {
    return Math.min(instance.vehicles(), instance.customers());
  }

  final void requireSite(int site, int day) {
    requireIndex("site", site, 0, instance.customers());
    requireIndex("day", day, 0, instance.days() - 1);
  }

  final void requireCustomer(int customer, int day) {
    requireIndex("customer", customer, 1, instance.customers());
    requireIndex("day", day, 0, instance.days() - 1);
  }

  static void requireIndex(String kind, int index, int first, int last) {
    if (index < first || index > last) {
      throw new IllegalArgumentException(
          "there is no " + kind + " " + index + ": they count from " + first + " to " + last);
    }
  }

  /** Whether the caller has added a row. */
  final boolean hasAdditions() {
    return !mip.rows().get(mip.rows().size() - 1).equals(lastOwnRow);
  }

  final boolean isAdded(Variable variable) {
    return variable.index() >= ownVariables;
  }

  /** Whether a variable is one of the visits, quantities, levels and shortages. */
  final boolean isStock(Variable variable) {
    return variable.index() < stockVariables;
  }

  /** Overwrites those variables with a plan's values. */
  final void assignStock(Assignment point, Plan plan, Verdict verdict) {
    mip.variables().subList(0, stockVariables).forEach(variable -> point.set(variable, 0));
    inventory.assign(point, plan, verdict);
  }

  final Expression load(int day, BitSet customers) {
    return Expression.sum(
        customers.stream().mapToObj(customer -> quantity(customer, day)).toList());
  }

  final Tours tours(Assignment solution, int day) {
    return Tours.trace(instance.customers(), legs.get(day), directed, solution);
  }
}
