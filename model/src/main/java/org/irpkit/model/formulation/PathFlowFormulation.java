package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.RoutePool;
import org.irpkit.model.Stop;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.VehicleType;
import org.irpkit.model.internal.Drivable;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;

/**
 * The model of Vadseth, Andersson and Stålhane, "An iterative matheuristic for the inventory
 * routing problem", section 2.1: a binary per route and day, and a load on each arc that some route
 * drives. It has O((routes + arcs) T) variables. Their section 2.2 is {@code CoelhoLaporte} in the
 * cut package.
 *
 * <p>Over some of the routes it is a restriction: its solutions are plans, and its bounds are not
 * bounds on the instance.
 *
 * <p>Beyond the paper it states every rule. A route has a binary for each vehicle type that can
 * drive it in time, and is fixed to 0 if none can. Locked routes join the given ones, at the end.
 */
public final class PathFlowFormulation extends Formulation {
  /** The most customers for which all routes are listed. */
  public static final int ALL_ROUTES_LIMIT = 12;

  private final List<RoutePool.Entry> pool;
  private final boolean allRoutes;
  private final Map<BitSet, List<Integer>> routesBySet = new HashMap<>();
  private final Variable[][] driven;

  /** By route, the types that can drive it. */
  private final int[][] types;

  /** By day, route and position in {@link #types}. With one such type it is {@link #driven}. */
  private final Variable[][][] drivenBy;

  private final List<Map<Arc, Variable>> loads = new ArrayList<>();

  private record Arc(int from, int to) {}

  public PathFlowFormulation(Instance instance, RoutePool pool) {
    this(instance, pool.routes());
  }

  /** Over the given routes, which {@link #driven} numbers from 0. */
  public PathFlowFormulation(Instance instance, List<RoutePool.Entry> routes) {
    this(instance, routes, false);
  }

  private PathFlowFormulation(Instance instance, List<RoutePool.Entry> routes, boolean allRoutes) {
    super(
        instance,
        true,
        routes.size()
            * (instance.uses(Feature.VEHICLE_TYPES) ? instance.vehicleTypes().size() + 1.0 : 1),
        Feature.LOCKED_ROUTES.andEarlier());
    pool = withLockedRoutes(instance, routes);
    types = new int[pool.size()][];
    this.allRoutes = allRoutes;
    for (int route = 0; route < pool.size(); route++) {
      BitSet customers = Tours.toSet(customers(route));
      if (customers.isEmpty()
          || customers.cardinality() < customers(route).length
          || customers.get(0)
          || customers.length() > instance.customers() + 1) {
        throw new IllegalArgumentException(
            "the route " + pool.get(route).customers() + " does not fit the instance");
      }
      routesBySet.computeIfAbsent(customers, set -> new ArrayList<>()).add(route);
      int[] order = customers(route);
      types[route] =
          IntStream.range(0, instance.vehicleTypes().size())
              .filter(type -> Drivable.route(instance, order, type))
              .toArray();
    }
    driven = new Variable[instance.days()][pool.size()];
    drivenBy = new Variable[instance.days()][pool.size()][];
    for (int day = 0; day < instance.days(); day++) {
      addLoads(day, addRoutes(day));
      addFleet(day);
    }
    finish();
  }

  /**
   * Over the cheapest order of every set of customers, for each vehicle type that can drive one,
   * which makes it exact. Takes O(2ⁿ n²) without limits on time.
   *
   * @throws UnsupportedInstanceException beyond {@link #ALL_ROUTES_LIMIT} customers
   */
  public static PathFlowFormulation overAllRoutes(Instance instance) {
    if (instance.customers() > ALL_ROUTES_LIMIT) {
      throw new UnsupportedInstanceException(
          "path-flow can list all routes for up to "
              + ALL_ROUTES_LIMIT
              + " customers, and over a pool it gives no lower bound; use two-index, or export it with a pool");
    }
    boolean anyOrder = !instance.hasTimeLimits() && !instance.uses(Feature.CLOSED_ROADS);
    return new PathFlowFormulation(
        instance, anyOrder ? AllRoutes.of(instance) : DrivableRoutes.of(instance), true);
  }

  /** The model's routes. */
  public List<RoutePool.Entry> pool() {
    return pool;
  }

  /** 1 if the route at this position of {@link #pool()} is driven on the day. */
  public Variable driven(int route, int day) {
    return driven[day][route];
  }

  /** 1 if a vehicle type drives that route on the day. Empty if it cannot. */
  public Optional<Variable> drivenBy(int route, int type, int day) {
    int index = Arrays.binarySearch(types[route], type);
    return index < 0 ? Optional.empty() : Optional.of(drivenBy[day][route][index]);
  }

  /** The load on an arc to a customer. Empty if no route drives the arc. */
  public Optional<Variable> load(int from, int to, int day) {
    return Optional.ofNullable(loads.get(day).get(new Arc(from, to)));
  }

  @Override
  public String name() {
    return "path-flow";
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public boolean givesBounds() {
    return allRoutes;
  }

  /**
   * A plan's route stands for the model's cheapest order of the same customers that its type can
   * drive.
   */
  @Override
  protected void assignRoutes(Assignment start, int day, List<Route> routes) {
    for (Route route : routes) {
      int known = standIn(route, day);
      start.set(driven(known, day), 1);
      start.set(drivenBy(known, route.vehicleType(), day).orElseThrow(), 1);
      double load = (double) route.load();
      int previous = Instance.SUPPLIER;
      for (int customer : customers(known)) {
        start.set(load(previous, customer, day).orElseThrow(), load);
        load -= start.value(quantity(customer, day));
        previous = customer;
      }
    }
  }

  @Override
  Optional<Expression> visitBy(int customer, int type, int day) {
    return Optional.of(
        routesOf(type, day, route -> pool.get(route).customers().contains(customer)));
  }

  @Override
  Expression drivingCost() {
    Expression.Builder cost = Expression.builder();
    for (int route = 0; route < pool.size(); route++) {
      double length = length(instance(), customers(route));
      for (int index = 0; index < types[route].length; index++) {
        VehicleType type = instance().vehicleTypes().get(types[route][index]);
        for (Variable[][] day : drivenBy) {
          cost.add(type.fixedCost() + type.distanceCost() * length, day[route][index]);
        }
      }
    }
    return cost.build();
  }

  private static List<RoutePool.Entry> withLockedRoutes(
      Instance instance, List<RoutePool.Entry> routes) {
    List<RoutePool.Entry> all = new ArrayList<>(routes);
    for (int day = 0; day < instance.days(); day++) {
      for (Route route : instance.lockedRoutes(day)) {
        List<Integer> order = route.stops().stream().map(Stop::customer).toList();
        // One that visits a customer twice is no route, and leaves the model infeasible.
        if (Tours.toSet(route.customers()).cardinality() == order.size()
            && all.stream().noneMatch(known -> known.customers().equals(order))) {
          all.add(new RoutePool.Entry(order, length(instance, route.customers()), "locked"));
        }
      }
    }
    return List.copyOf(all);
  }

  private static double length(Instance instance, int[] customers) {
    double length = 0;
    int from = Instance.SUPPLIER;
    for (int to : Arrays.copyOf(customers, customers.length + 1)) {
      length += instance.distance(from, to);
      from = to;
    }
    return length;
  }

  private int standIn(Route route, int day) {
    boolean locked = instance().lockedRoutes(day).contains(route);
    return routesBySet.getOrDefault(Tours.toSet(route.customers()), List.of()).stream()
        .filter(known -> drivenBy(known, route.vehicleType(), day).isPresent())
        .filter(known -> !locked || Arrays.equals(customers(known), route.customers()))
        .min(Comparator.comparingDouble(known -> pool.get(known).cost()))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the pool lacks the route "
                        + Arrays.toString(route.customers())
                        + " of day "
                        + (day + 1)));
  }

  /** How many of some routes a type drives. */
  private Expression routesOf(int type, int day, IntPredicate counts) {
    Expression.Builder sum = Expression.builder();
    IntStream.range(0, pool.size())
        .filter(counts)
        .forEach(route -> drivenBy(route, type, day).ifPresent(sum::add));
    return sum.build();
  }

  private void addFleet(int day) {
    List<VehicleType> fleet = instance().vehicleTypes();
    for (int type = 0; fleet.size() > 1 && type < fleet.size(); type++) {
      mip()
          .addRow(
              label("fleet", day, type + 1),
              routesOf(type, day, route -> true).atMost(fleet.get(type).vehicles()));
    }
  }

  /** Splits a route's binary by type, and returns the capacity that drives the route. */
  private Expression addTypes(int route, int day) {
    Variable used = driven[day][route];
    int[] own = types[route];
    Variable[] byType = new Variable[own.length];
    Expression.Builder capacity = Expression.builder();
    for (int index = 0; index < own.length; index++) {
      byType[index] =
          own.length == 1 ? used : mip().addBinary(label("lambda", day, route, own[index] + 1));
      long most = instance().vehicleTypes().get(own[index]).capacity();
      capacity.add((double) Math.min(loadLimit(), most), byType[index]);
    }
    drivenBy[day][route] = byType;
    if (own.length == 0) {
      mip().setBounds(used, 0, 0);
    } else if (own.length > 1) {
      mip().addRow(label("type", day, route), Expression.sum(Arrays.asList(byType)).equalTo(used));
    }
    return capacity.build();
  }

  private int[] customers(int route) {
    return pool.get(route).customers().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns, for each arc to a customer, the capacity that drives it. */
  private Map<Arc, Expression.Builder> addRoutes(int day) {
    Map<Arc, Expression.Builder> users = new LinkedHashMap<>();
    List<Expression.Builder> visits = perSite();
    for (int route = 0; route < pool.size(); route++) {
      Variable used = mip().addBinary(label("lambda", day, route));
      driven[day][route] = used;
      Expression capacity = addTypes(route, day);
      int previous = Instance.SUPPLIER;
      for (int customer : customers(route)) {
        addLeg(day, previous, customer, used);
        users
            .computeIfAbsent(new Arc(previous, customer), arc -> Expression.builder())
            .add(capacity);
        visits.get(customer).add(used);
        previous = customer;
      }
      addLeg(day, previous, Instance.SUPPLIER, used);
    }
    mip()
        .addRow(
            label("routes", day), Expression.sum(Arrays.asList(driven[day])).equalTo(routes(day)));
    for (int customer = 1; customer < visits.size(); customer++) {
      mip()
          .addRow(
              label("visit", day, customer),
              visits.get(customer).build().equalTo(visit(customer, day)));
    }
    return users;
  }

  private void addLoads(int day, Map<Arc, Expression.Builder> users) {
    Map<Arc, Variable> onArc = new HashMap<>();
    List<Expression.Builder> unloaded = perSite();
    double limit = (double) loadLimit();
    users.forEach(
        (arc, capacity) -> {
          Variable load =
              mip()
                  .addVariable(
                      label("l", day, arc.from(), arc.to()), Domain.IMPLIED_INTEGER, 0, limit);
          onArc.put(arc, load);
          mip().addRow(label("capacity", day, arc.from(), arc.to()), load.atMost(capacity.build()));
          unloaded.get(arc.to()).add(load);
          unloaded.get(arc.from()).add(-1, load);
        });
    for (int customer = 1; customer < unloaded.size(); customer++) {
      mip()
          .addRow(
              label("unload", day, customer),
              unloaded.get(customer).build().equalTo(quantity(customer, day)));
    }
    loads.add(onArc);
  }

  private List<Expression.Builder> perSite() {
    return Stream.generate(Expression::builder).limit(instance().customers() + 1L).toList();
  }
}
