package org.irpkit.heuristics.internal.network.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;
import org.jspecify.annotations.Nullable;

/**
 * A plan under search. Every change updates the cost at once, and belongs to a step that ends with
 * {@link #commit()} or {@link #rollBack()}. {@link Revision} changes routes; this class, cargo.
 */
public final class NetworkState {
  public final FlatNetwork tables;
  final StepLedger journal = new StepLedger();
  final TruckPool pools;
  private final @Nullable DepotStock[] depotStocks;
  private final @Nullable CustomerStock[] customerStocks;
  private final CustomerVisits[] timetables;
  private final double overloadSlope;
  private double knee;
  private double curvature;

  /** Starts with no route and no {@link Softness}. */
  public NetworkState(FlatNetwork tables) {
    this.tables = tables;
    pools = new TruckPool(tables);
    depotStocks = new DepotStock[tables.depots * tables.commodities];
    customerStocks = new CustomerStock[tables.sites * tables.commodities];
    for (int row = 0; row < customerStocks.length; row++) {
      int site = row / tables.commodities;
      int commodity = row % tables.commodities;
      if (tables.handles(site, commodity) && site < tables.depots) {
        depotStocks[row] = new DepotStock(journal, tables.series(site, commodity), tables.barrier);
      } else if (tables.handles(site, commodity)) {
        customerStocks[row] = new CustomerStock(journal, tables.series(site, commodity));
      }
    }
    timetables =
        Stream.generate(CustomerVisits::new).limit(tables.sites).toArray(CustomerVisits[]::new);
    overloadSlope = tables.barrier / Arrays.stream(tables.length).min().orElseThrow();
    soften(Softness.NONE);
  }

  /** The plan's cost, with the penalties of its {@link Softness}. */
  public double cost() {
    return journal.cost;
  }

  /** The change in cost during the current step. */
  public double change() {
    return journal.cost - journal.committedCost;
  }

  /** A change in cost too small to tell from rounding. */
  public double tolerance() {
    return 1e-10 * tables.barrier + 1e-13 * Math.abs(journal.committedCost);
  }

  public boolean isFeasible() {
    return journal.violations == 0;
  }

  public void commit() {
    journal.commit();
  }

  public void rollBack() {
    journal.rollBack();
  }

  /** The trucks on the road when the last step ended. The list is live, and must not be changed. */
  public List<Truck> trucks() {
    return pools.active;
  }

  /** Likewise, those that leave on a day. */
  public List<Truck> trucksOn(int day) {
    return pools.byDay.get(day);
  }

  public CustomerVisits timetable(int customer) {
    return timetables[customer];
  }

  /** The depot must handle the commodity. */
  public DepotStock depotStock(int depot, int commodity) {
    return Objects.requireNonNull(depotStocks[depot * tables.commodities + commodity]);
  }

  /** The customer must handle the commodity. */
  public CustomerStock customerStock(int customer, int commodity) {
    return Objects.requireNonNull(customerStocks[customer * tables.commodities + commodity]);
  }

  /** What a truck pays for a load, beyond its route. */
  public double loadPenalty(double load) {
    double over = load - knee;
    if (over <= 0) {
      return 0;
    }
    return curvature > 0 ? curvature * over * over : tables.barrier + overloadSlope * over;
  }

  /** Loads units for a visit, or unloads them if negative. Both ends must handle the commodity. */
  public void ship(Visit visit, int commodity, int units) {
    if (units != 0) {
      depotStock(visit.depot, commodity).send(visit.day, units);
      customerStock(visit.customer, commodity).add(visit.arrival, units);
      stow(visit, commodity, units);
    }
  }

  /** Takes all of a visit's cargo off. */
  public void unload(Visit visit) {
    for (int commodity = 0; visit.load > 0; commodity++) {
      ship(visit, commodity, -visit.quantities[commodity]);
    }
  }

  /** Moves units between two visits to one customer. */
  public void shift(Visit from, Visit to, int commodity, int units) {
    shiftAtDepots(commodity, from, to.depot, to.day, units);
    customerStock(from.customer, commodity).shift(from.arrival, to.arrival, units);
    stow(from, commodity, -units);
    stow(to, commodity, units);
  }

  void shiftAtDepots(int commodity, Visit from, int depot, int day, int units) {
    if (from.depot == depot) {
      depotStock(depot, commodity).shift(from.day, day, units);
    } else {
      depotStock(from.depot, commodity).send(from.day, -units);
      depotStock(depot, commodity).send(day, units);
    }
  }

  private void stow(Visit visit, int commodity, int units) {
    journal.touch(visit);
    visit.quantities[commodity] += units;
    visit.load += units * tables.length[commodity];
    addLoad(visit.truck, units * tables.length[commodity]);
  }

  void addLoad(Truck truck, double length) {
    journal.touch(truck);
    journal.violations -= truck.load > tables.capacity ? 1 : 0;
    truck.load += length;
    journal.violations += truck.load > tables.capacity ? 1 : 0;
    double penalty = loadPenalty(truck.load);
    journal.cost += penalty - truck.penalty;
    truck.penalty = penalty;
  }

  /** Reprices the plan, and commits. */
  public void soften(Softness softness) {
    soften(softness, 1);
  }

  /** The same for one of several copies of a state, which threads will change at once. */
  public void soften(Softness softness, int threads) {
    double width = softness.margin() * tables.capacity;
    knee = tables.capacity - width;
    curvature = width == 0 ? 0 : softness.fullPrice() / tables.capacity / (2 * width);

    trucks().forEach(truck -> addLoad(truck, 0));
    for (int row = 0; row < depotStocks.length; row++) {
      DepotStock stock = depotStocks[row];
      if (stock != null) {
        double share = tables.length[row % tables.commodities] / Math.max(1, tables.capacity);
        stock.soften(softness.depotStiffness() * share * share, threads);
      }
    }
    commit();
  }

  /**
   * Moves the depots' prices a share of the way to their marginal costs, for the next softening.
   */
  public void adaptPrices(double share) {
    for (DepotStock stock : depotStocks) {
      if (stock != null) {
        stock.adaptPrices(share);
      }
    }
  }

  /** Takes another state's depot prices, for the next softening. */
  public void copyPrices(NetworkState other) {
    for (int row = 0; row < depotStocks.length; row++) {
      DepotStock stock = depotStocks[row];
      if (stock != null) {
        stock.copyPrices(Objects.requireNonNull(other.depotStocks[row]));
      }
    }
  }

  /** Freezes the trucks that a test picks, and thaws the others. */
  public void freeze(Predicate<Truck> test) {
    trucks().forEach(truck -> truck.isFrozen = test.test(truck));
  }

  /** The routes by day and depot. */
  public NetworkPlan plan() {
    return new NetworkPlan(
        trucks().stream()
            .sorted(Comparator.comparingInt(Truck::day).thenComparingInt(Truck::depot))
            .map(NetworkState::route)
            .toList());
  }

  public static NetworkRoute route(Truck truck) {
    List<NetworkStop> stops = new ArrayList<>();
    for (int position = 0; position < truck.size; position++) {
      Visit visit = truck.stops[position];
      Map<Integer, Integer> quantities = new HashMap<>();
      for (int commodity = 0; commodity < visit.quantities.length; commodity++) {
        if (visit.quantities[commodity] > 0) {
          quantities.put(commodity, visit.quantities[commodity]);
        }
      }
      stops.add(new NetworkStop(visit.customer, quantities));
    }
    return new NetworkRoute(truck.day, truck.depot, stops);
  }

  /** Replaces the plan by one that breaks no rule but those that can be soft, and commits. */
  public void load(NetworkPlan plan) {
    commit();
    Revision revision = new Revision(this);
    for (Truck truck : List.copyOf(trucks())) {
      revision.close(truck);
    }
    commit();
    plan.routes().forEach(revision::add);
    commit();
  }
}
