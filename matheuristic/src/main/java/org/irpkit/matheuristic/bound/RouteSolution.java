package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.matheuristic.internal.master.MasterPoint;
import org.irpkit.matheuristic.internal.master.MasterRow;
import org.irpkit.matheuristic.internal.master.RouteMaster;
import org.irpkit.matheuristic.internal.pricing.PricedRoute;
import org.irpkit.matheuristic.internal.tree.Root;
import org.irpkit.matheuristic.plugin.Lot;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Assignment;

/**
 * A solution of the route master's LP, with its duals. Days count from 0, and quantities are steps.
 * Under the logistic ratio the duals are those of {@code routing − r · delivered} at the LP's ratio
 * r. Unless the {@link #bound} has converged, the routes and duals are the last ones at hand, and
 * may break the rows a little.
 */
public final class RouteSolution {
  private final RouteMaster master;
  private final Root root;
  private final Bound bound;
  private final List<WeightedRoute> routes = new ArrayList<>();
  private final Assignment point;

  /**
   * A column in use.
   *
   * @param route an ng-route, so it may return to a customer
   * @param weight the share of a vehicle that drives it
   */
  public record WeightedRoute(int day, Route route, double weight) {}

  RouteSolution(RouteMaster master, Root root, double seconds) {
    this.master = master;
    this.root = root;
    bound = boundOf(root, seconds);
    point = root.point().map(master::assignment).orElseGet(Assignment::new);
    root.point().ifPresent(this::listRoutes);
  }

  /** The families of a route master join together, so each has the final bound. */
  static Bound boundOf(Root root, double seconds) {
    List<MasterRow> binding = List.copyOf(root.duals().keySet());
    List<Bound.Contribution> families = new ArrayList<>();
    root.added()
        .forEach(
            (family, added) ->
                families.add(
                    new Bound.Contribution(
                        family,
                        added,
                        binding.stream().filter(row -> row.family().equals(family)).count(),
                        root.bound())));
    List<Cut> cuts = binding.stream().flatMap(row -> Stream.ofNullable(row.cut())).toList();
    return new Bound(
        root.bound(), root.uncut(), families, cuts, root.converged(), root.rounds(), seconds);
  }

  private void listRoutes(MasterPoint solved) {
    for (int day = 0; day < model().instance().days(); day++) {
      for (MasterPoint.Weighted part : solved.columns(day)) {
        PricedRoute route = Objects.requireNonNull(part.column().route());
        List<Stop> stops =
            IntStream.range(0, route.customers().length)
                .mapToObj(stop -> new Stop(route.customers()[stop], route.quantities()[stop]))
                .toList();
        routes.add(new WeightedRoute(day, new Route(stops), part.weight()));
      }
    }
  }

  /** The bound that exact pricing has certified, and the cuts that it rests on. */
  public Bound bound() {
    return bound;
  }

  /** By day. Empty if the budget ended before the first LP. */
  public List<WeightedRoute> routes() {
    return Collections.unmodifiableList(routes);
  }

  /** The model whose variables the {@link #point} gives values to. */
  public TwoIndexFormulation model() {
    return master.index().model;
  }

  /** The visits, quantities, levels and trips that the routes add up to. */
  public Assignment point() {
    return point;
  }

  /** By customer, and then in the order of delivery. */
  public List<Lot> lots() {
    return Collections.unmodifiableList(master.lots());
  }

  /** What the arrival of a whole lot is worth, by its place in {@link #lots}. */
  public double lotDual(int lot) {
    return dual(master.lotRow(Objects.checkIndex(lot, master.lots().size())));
  }

  /** The dual of "at most one visit": never positive. */
  public double visitDual(int customer, int day) {
    return dual(master.visitRow(customer, day));
  }

  /** The dual of "at most K routes": never positive. */
  public double fleetDual(int day) {
    return dual(master.fleetRow(day));
  }

  /** What one more step in the supplier's stock at the end of the day would save. */
  public double stockDual(int day) {
    return master.stockDuals(root.duals())[Objects.checkIndex(day, model().instance().days())];
  }

  private double dual(MasterRow row) {
    return root.duals().getOrDefault(row, 0.0);
  }
}
