package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;

/**
 * The compact, directed model of Zhao, Archetti, Pham and Vidal, "Large Neighborhood and Hybrid
 * Genetic Search for Inventory Routing Problems", section 3. A vehicle's load falls along its arcs,
 * so a subtour can deliver nothing, and {@link #planFrom} drops it. It has O(n² K T) variables and
 * rows. Beyond the paper it states every rule; times add continuous variables.
 */
public final class VehicleFlowFormulation extends VehicleIndexedFormulation {
  private final Variable[][][] arrivalLoad;

  /** By day; empty where no route can be late. */
  private final List<TimeRows> times = new ArrayList<>();

  public VehicleFlowFormulation(Instance instance) {
    super(instance, true, Feature.LOCKED_ROUTES.andEarlier());
    arrivalLoad = new Variable[instance.days()][vehicles()][instance.customers() + 1];
    for (int day = 0; day < instance.days(); day++) {
      for (int vehicle = 0; vehicle < vehicles(); vehicle++) {
        addLoads(vehicle, day);
      }
      if (instance.hasTimeLimits()) {
        times.add(new TimeRows(this, day));
      }
    }
    finish();
  }

  /** The load with which the vehicle reaches a customer, or leaves the supplier. */
  public Variable arrivalLoad(int site, int vehicle, int day) {
    requireSite(site, day);
    requireVehicle(vehicle);
    return arrivalLoad[day][vehicle][site];
  }

  private void addLoads(int vehicle, int day) {
    double limit = (double) loadLimit();
    Variable[] loads = arrivalLoad[day][vehicle];
    Arrays.setAll(
        loads,
        site ->
            mip()
                .addVariable(
                    vehicleLabel("L", site, vehicle, day), Domain.IMPLIED_INTEGER, 0, limit));
    mip()
        .addRow(
            vehicleLabel("departure", Instance.SUPPLIER, vehicle, day),
            loads[Instance.SUPPLIER].equalTo(load(vehicle, day)));
    for (int from = 0; from < loads.length; from++) {
      Expression left = loads[from];
      if (from != Instance.SUPPLIER) {
        left = left.minus(quantity(from, vehicle, day));
        mip().addRow(vehicleLabel("on_board", from, vehicle, day), left.atLeast(0));
      }
      for (int to = 1; to < loads.length; to++) {
        if (to != from) {
          Expression relief = trip(from, to, vehicle, day).times(-limit).plus(limit);
          mip()
              .addRow(
                  vehicleLabel("load_" + from, to, vehicle, day),
                  left.plus(relief).atLeast(loads[to]));
        }
      }
    }
  }

  @Override
  void assignIdle(Assignment start, int day) {
    if (!times.isEmpty()) {
      times.get(day).assignIdle(start);
    }
  }

  @Override
  void assignVehicle(Assignment start, Route route, int vehicle, int day) {
    if (!times.isEmpty()) {
      times.get(day).assign(start, route, vehicle);
    }
    long load = route.load();
    start.set(arrivalLoad(Instance.SUPPLIER, vehicle, day), (double) load);
    for (Stop stop : route.stops()) {
      start.set(arrivalLoad(stop.customer(), vehicle, day), (double) load);
      load -= stop.quantity();
    }
  }

  @Override
  public String name() {
    return "vehicle-flow";
  }

  @Override
  public boolean isComplete() {
    return true;
  }
}
