package org.irpkit.heuristics.internal.network.delivery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;
import org.irpkit.model.network.NetworkPlan;

/**
 * Chooses which of a depot's routes to keep, and what they carry: Bouvier et al., section 6.1. It
 * never raises the cost.
 */
public final class Reload {
  private record Cargo(Visit visit, int commodity, Variable units) {}

  private Reload() {}

  /**
   * Solves the depot's MILP, and keeps its answer unless that costs more.
   *
   * @param wholeUnits whether quantities are integer variables; if not, they are rounded
   */
  public static void run(
      Operators operators, int depot, boolean wholeUnits, DeliverySolver solver) {
    NetworkState state = operators.state();
    FlatNetwork tables = state.tables;
    List<Truck> trucks = state.trucks().stream().filter(truck -> truck.depot() == depot).toList();
    if (trucks.isEmpty()) {
      return;
    }
    NetworkPlan before = state.plan();
    double costBefore = state.cost();
    Map<Visit, int[]> present = new HashMap<>();
    Operators.visits(trucks).forEach(visit -> present.put(visit, operators.unload(visit)));
    DeliveryMip mip =
        new DeliveryMip(operators, wholeUnits ? Domain.INTEGER : Domain.IMPLIED_INTEGER);
    List<Cargo> cargoes = new ArrayList<>();
    for (Truck truck : trucks) {
      Variable kept = mip.addVehicles(truck.routingCost(), 1, 1);
      Expression.Builder load = Expression.builder();
      for (Visit visit : Operators.visits(List.of(truck))) {
        int[] units = Objects.requireNonNull(present.get(visit));
        for (int commodity = 0; commodity < tables.commodities; commodity++) {
          if (units[commodity] > 0
              || mip.isCandidate(commodity, depot, truck.day(), visit.customer())) {
            int fitting = tables.unitsIn(tables.capacity, commodity);
            int useful =
                mip.usefulUnits(commodity, depot, truck.day(), visit.customer(), visit.arrival());
            int most = Math.max(units[commodity], Math.min(fitting, useful));
            Variable cargo =
                mip.addDelivery(
                    commodity,
                    depot,
                    truck.day(),
                    visit.customer(),
                    visit.arrival(),
                    most,
                    units[commodity]);
            cargoes.add(new Cargo(visit, commodity, cargo));
            load.add(tables.length[commodity], cargo);
            if (2L * most < fitting) {
              mip.addRow(cargo.atMost(kept.times(most)));
            }
          }
        }
      }
      mip.addRow(load.add(-tables.capacity, kept).build().atMost(0));
    }
    Assignment solution = mip.solve(solver);
    cargoes.forEach(
        cargo ->
            state.ship(
                cargo.visit(), cargo.commodity(), DeliveryMip.units(solution, cargo.units())));
    operators.roundUp(
        Operators.visits(trucks).stream().filter(visit -> visit.truck().load() > 0).toList());
    operators.dropEmptyStops();
    operators.keepOrRestore(before, costBefore);
  }
}
