package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.VehicleType;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;

/**
 * What formulations with a visit, a quantity and trips for each vehicle share. Vehicles count from
 * 0, type by type.
 */
public abstract sealed class VehicleIndexedFormulation extends Formulation
    permits ArchettiFormulation, VehicleFlowFormulation {
  private final Variable[][][] visit;
  private final Variable[][][] quantity;
  private final TripTable[][] tables;

  /** By vehicle. */
  private final int[] types;

  VehicleIndexedFormulation(Instance instance, boolean directed, Set<Feature> supported) {
    super(
        instance,
        directed,
        typesOfVehicles(instance).length
            * Math.pow(instance.customers() + 2, 2)
            / (directed ? 1 : 2),
        supported);
    types = typesOfVehicles(instance);
    int vehicles = types.length;
    visit = new Variable[instance.days()][vehicles][instance.customers() + 1];
    quantity = new Variable[instance.days()][vehicles][instance.customers() + 1];
    tables = new TripTable[instance.days()][vehicles];
    for (int day = 0; day < instance.days(); day++) {
      for (int vehicle = 0; vehicle < vehicles; vehicle++) {
        addVehicle(vehicle, day, directed);
      }
      addTotals(day);
    }
  }

  /** The fleet size, but of each type no more than there are customers. */
  public final int vehicles() {
    return types.length;
  }

  /** A vehicle's position in {@link Instance#vehicleTypes()}. */
  public final int vehicleType(int vehicle) {
    requireVehicle(vehicle);
    return types[vehicle];
  }

  /** 1 if the vehicle visits the site. At the supplier, 1 if the vehicle drives. */
  public final Variable visit(int site, int vehicle, int day) {
    requireSite(site, day);
    requireVehicle(vehicle);
    return visit[day][vehicle][site];
  }

  public final Variable quantity(int customer, int vehicle, int day) {
    requireCustomer(customer, day);
    requireVehicle(vehicle);
    return quantity[day][vehicle][customer];
  }

  public final Variable trip(int from, int to, int vehicle, int day) {
    requireSite(from, day);
    requireSite(to, day);
    requireVehicle(vehicle);
    return tables[day][vehicle].trip(from, to);
  }

  /** Hands out routes in the order of their lowest customers, as symmetry breaking asks. */
  @Override
  protected final void assignRoutes(Assignment start, int day, List<Route> driven) {
    List<Route> sorted = new ArrayList<>(driven);
    sorted.sort(
        Comparator.comparingInt(route -> Arrays.stream(route.customers()).min().orElseThrow()));
    sorted.sort(Comparator.comparingInt(Route::vehicleType));
    assignIdle(start, day);
    int vehicle = -1;
    for (Route route : sorted) {
      do {
        vehicle++;
      } while (types[vehicle] != route.vehicleType());
      start.set(visit(Instance.SUPPLIER, vehicle, day), 1);
      tables[day][vehicle].assign(start, route);
      for (Stop stop : route.stops()) {
        start.set(visit(stop.customer(), vehicle, day), 1);
        start.set(quantity(stop.customer(), vehicle, day), (double) stop.quantity());
      }
      assignVehicle(start, route, vehicle, day);
    }
  }

  final void requireVehicle(int vehicle) {
    requireIndex("vehicle", vehicle, 0, vehicles() - 1);
  }

  /** Sets any further variables of a day to their values without routes. */
  void assignIdle(Assignment start, int day) {}

  /** Sets any further variables of a vehicle. */
  void assignVehicle(Assignment start, Route route, int vehicle, int day) {}

  @Override
  final Optional<Expression> visitBy(int customer, int type, int day) {
    return Optional.of(
        Expression.sum(
            IntStream.range(0, types.length)
                .filter(vehicle -> types[vehicle] == type)
                .mapToObj(vehicle -> visit(customer, vehicle, day))
                .toList()));
  }

  @Override
  final Expression drivingCost() {
    Expression.Builder cost = Expression.builder();
    for (int day = 0; day < instance().days(); day++) {
      for (int vehicle = 0; vehicle < types.length; vehicle++) {
        VehicleType type = instance().vehicleTypes().get(types[vehicle]);
        cost.add(type.distanceCost(), tables[day][vehicle].length(instance()));
        cost.add(type.fixedCost(), visit(Instance.SUPPLIER, vehicle, day));
      }
    }
    return cost.build();
  }

  private static int[] typesOfVehicles(Instance instance) {
    List<VehicleType> fleet = instance.vehicleTypes();
    return IntStream.range(0, fleet.size())
        .flatMap(
            type ->
                IntStream.generate(() -> type)
                    .limit(Math.min(fleet.get(type).vehicles(), instance.customers())))
        .toArray();
  }

  /** A name such as {@code z_3_k2_t1}, with vehicle and day counted from 1. */
  static String vehicleLabel(String stem, int site, int vehicle, int day) {
    return stem + "_" + site + "_k" + (vehicle + 1) + "_t" + (day + 1);
  }

  final Expression load(int vehicle, int day) {
    return Expression.sum(
        1, instance().customers() + 1, customer -> quantity(customer, vehicle, day));
  }

  private void addVehicle(int vehicle, int day, boolean directed) {
    Variable[] visits = visit[day][vehicle];
    Arrays.setAll(visits, site -> mip().addBinary(vehicleLabel("z", site, vehicle, day)));
    long capacity = Math.min(loadLimit(), instance().vehicleTypes().get(types[vehicle]).capacity());
    for (int customer = 1; customer < visits.length; customer++) {
      if (!instance().admits(customer, types[vehicle])) {
        mip().setBounds(visits[customer], 0, 0);
      }
      double limit = (double) Math.min(capacity, deliveryLimit(customer, day));
      Variable amount =
          mip()
              .addVariable(
                  vehicleLabel("q", customer, vehicle, day), Domain.IMPLIED_INTEGER, 0, limit);
      quantity[day][vehicle][customer] = amount;
      mip()
          .addRow(
              vehicleLabel("delivery", customer, vehicle, day),
              amount.atMost(visits[customer].times(limit)));
    }
    mip()
        .addRow(
            vehicleLabel("capacity", Instance.SUPPLIER, vehicle, day),
            load(vehicle, day).atMost(visits[Instance.SUPPLIER].times((double) capacity)));
    tables[day][vehicle] =
        new TripTable(
            this,
            day,
            directed,
            ArcFilter.ALL,
            site -> visits[site],
            label("_k" + (vehicle + 1), day));
  }

  private void addTotals(int day) {
    for (int site = 0; site <= instance().customers(); site++) {
      Expression.Builder visits = Expression.builder();
      Expression.Builder amounts = Expression.builder();
      for (int vehicle = 0; vehicle < vehicles(); vehicle++) {
        visits.add(visit(site, vehicle, day));
        if (site != Instance.SUPPLIER) {
          amounts.add(quantity(site, vehicle, day));
        }
      }
      if (site == Instance.SUPPLIER) {
        mip().addRow(label("routes", day), visits.build().equalTo(routes(day)));
      } else {
        mip().addRow(label("visit", day, site), visits.build().equalTo(visit(site, day)));
        mip().addRow(label("quantity", day, site), amounts.build().equalTo(quantity(site, day)));
      }
    }
  }
}
