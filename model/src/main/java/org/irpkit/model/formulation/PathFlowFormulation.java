package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.RoutePool;
import org.irpkit.model.UnsupportedInstanceException;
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
 */
public final class PathFlowFormulation extends Formulation {
  /** The most customers for which all routes are listed. */
  public static final int ALL_ROUTES_LIMIT = 12;

  private final List<RoutePool.Entry> pool;
  private final boolean allRoutes;
  private final Map<BitSet, Integer> routeBySet = new HashMap<>();
  private final Variable[][] driven;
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
    super(instance, true, routes.size());
    pool = List.copyOf(routes);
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
      routeBySet.merge(
          customers,
          route,
          (known, next) -> pool.get(known).cost() <= pool.get(next).cost() ? known : next);
    }
    driven = new Variable[instance.days()][pool.size()];
    for (int day = 0; day < instance.days(); day++) {
      addLoads(day, addRoutes(day));
    }
    finish();
  }

  /**
   * Over the cheapest order of every set of customers, which makes it exact. Takes O(2ⁿ n²).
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
    return new PathFlowFormulation(instance, AllRoutes.of(instance), true);
  }

  /** The model's routes. */
  public List<RoutePool.Entry> pool() {
    return pool;
  }

  /** 1 if the route at this position of {@link #pool()} is driven on the day. */
  public Variable driven(int route, int day) {
    return driven[day][route];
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

  /** A plan's route stands for the model's cheapest order of the same customers. */
  @Override
  protected void assignRoutes(Assignment start, int day, List<Route> routes) {
    for (Route route : routes) {
      Integer known = routeBySet.get(Tours.toSet(route.customers()));
      if (known == null) {
        throw new IllegalArgumentException(
            "the pool lacks the route "
                + Arrays.toString(route.customers())
                + " of day "
                + (day + 1));
      }
      start.set(driven(known, day), 1);
      double load = (double) route.load();
      int previous = Instance.SUPPLIER;
      for (int customer : customers(known)) {
        start.set(load(previous, customer, day).orElseThrow(), load);
        load -= start.value(quantity(customer, day));
        previous = customer;
      }
    }
  }

  private int[] customers(int route) {
    return pool.get(route).customers().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns, for each arc to a customer, the routes that drive it. */
  private Map<Arc, Expression.Builder> addRoutes(int day) {
    Map<Arc, Expression.Builder> users = new LinkedHashMap<>();
    List<Expression.Builder> visits = perSite();
    for (int route = 0; route < pool.size(); route++) {
      Variable used = mip().addBinary(label("lambda", day, route));
      driven[day][route] = used;
      int previous = Instance.SUPPLIER;
      for (int customer : customers(route)) {
        addLeg(day, previous, customer, used);
        users.computeIfAbsent(new Arc(previous, customer), arc -> Expression.builder()).add(used);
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
        (arc, routes) -> {
          Variable load =
              mip()
                  .addVariable(
                      label("l", day, arc.from(), arc.to()), Domain.IMPLIED_INTEGER, 0, limit);
          onArc.put(arc, load);
          mip()
              .addRow(
                  label("capacity", day, arc.from(), arc.to()),
                  load.atMost(routes.build().times(limit)));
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
