package org.irpkit.heuristics.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.irpkit.heuristics.internal.network.FlowRelaxation.Shipment;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.model.Budget;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkVerdict;
import org.irpkit.model.testing.network.TinyNetworks;
import org.junit.jupiter.api.Test;

class RoutingLocalSearchTest {
  @Test
  void packingTakesTheLongestUnitsFirstAndFillsTheGaps() {
    List<Shipment> shipments = List.of(new Shipment(0, 0, 1, 0, 6), new Shipment(0, 0, 1, 1, 5));
    assertThat(BinPacking.pack(new FlatNetwork(TinyNetworks.example()), shipments))
        .extracting(route -> route.stops().get(0).quantities())
        .containsExactly(Map.of(1, 4), Map.of(0, 6, 1, 1));
  }

  @Test
  void eachNeighbourhoodFindsMovesThatTheCheckerConfirmsAndLeavesNoTraceOtherwise() {
    Set<String> successful = new HashSet<>();
    for (long seed = 0; seed < 12; seed++) {
      FlatNetwork tables = new FlatNetwork(TinyNetworks.random(seed, 6, 2, 4));
      FlowRelaxation flow = new FlowRelaxation(tables, Budget.iterations(1).start());
      NetworkPlan packed = new NetworkPlan(BinPacking.pack(tables, flow.directShipments()));
      NetworkState state = new NetworkState(tables);
      state.load(packed);
      neighbourhoods(state)
          .forEach(
              (name, move) -> {
                if (tryAllPairs(state, move)) {
                  successful.add(name);
                }
              });
    }
    assertThat(successful).hasSize(7);
  }

  private static Map<String, BiPredicate<Truck, Truck>> neighbourhoods(NetworkState state) {
    RoutingNeighbourhoods moves = new RoutingNeighbourhoods(state);
    Map<String, BiPredicate<Truck, Truck>> all = new LinkedHashMap<>();
    all.put("merge", moves::merge);
    all.put("swap", moves::swap);
    all.put("insert", moves::insert);
    all.put("2-opt*", moves::exchangeTails);
    all.put("reorder", (truck, other) -> moves.reorder(truck));
    all.put("change day", (truck, other) -> moves.changeDay(truck, other.day() - truck.day()));
    all.put("delete", (truck, other) -> moves.deleteRoute(truck));
    return all;
  }

  private static boolean tryAllPairs(NetworkState state, BiPredicate<Truck, Truck> move) {
    boolean any = false;
    for (Truck truck : List.copyOf(state.trucks())) {
      for (Truck other : List.copyOf(state.trucks())) {
        if (truck != other && truck.size() > 0 && other.size() > 0) {
          NetworkPlan plan = state.plan();
          double cost = state.cost();
          if (move.test(truck, other)) {
            any = true;
            NetworkVerdict verdict = NetworkChecker.check(state.tables.network, state.plan());
            assertThat(verdict.violations()).isEmpty();
            assertThat(verdict.costs().total().doubleValue())
                .isLessThan(cost)
                .isCloseTo(state.cost(), within(1e-6));
          } else {
            assertThat(state.plan()).isEqualTo(plan);
          }
        }
      }
    }
    return any;
  }
}
