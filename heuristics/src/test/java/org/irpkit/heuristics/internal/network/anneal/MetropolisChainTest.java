package org.irpkit.heuristics.internal.network.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.irpkit.heuristics.internal.network.FlowReload;
import org.irpkit.heuristics.internal.network.state.CustomerStock;
import org.irpkit.heuristics.internal.network.state.CustomerVisits;
import org.irpkit.heuristics.internal.network.state.DepotStock;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Softness;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkVerdict;
import org.irpkit.model.testing.network.TinyNetworks;

/** Recomputes what the search keeps up to date step by step. */
class MetropolisChainTest {
  private static final Deadline NEVER = Budget.iterations(Long.MAX_VALUE).start();
  private static final Softness SOFT = new Softness(80, 0.1, 50);

  @Property(tries = 30, seed = "1")
  void afterEveryHardStepTheCheckerAgrees(@ForAll long seed) {
    MetropolisChain annealer = annealer(seed);
    for (int step = 0; step < 150; step++) {
      annealer.run(1, 30, true, NEVER);
      assertChecks(annealer.state);
    }
  }

  @Property(tries = 30, seed = "2")
  void aSoftPlanSettlesIntoAFeasibleOneThatNoFlowWorsens(@ForAll long seed) {
    MetropolisChain annealer = softened(seed);
    NetworkState state = annealer.state;
    state.soften(Softness.NONE);
    annealer.settleAll();
    assertChecks(state);
    for (int commodity = 0; commodity < state.tables.commodities; commodity++) {
      double before = state.cost();
      new FlowReload(state).reload(commodity, NEVER);
      assertChecks(state);
      assertThat(state.cost()).isLessThanOrEqualTo(before + 1e-6);
    }
  }

  @Property(tries = 30, seed = "3")
  void eachMarginalCostIsWhatOneUnitChanges(@ForAll long seed) {
    NetworkState state = softened(seed).state;
    for (int customer = state.tables.depots; customer < state.tables.sites; customer++) {
      CustomerVisits visits = state.timetable(customer);
      for (int pair = 0; pair < visits.size() * visits.size(); pair++) {
        for (int commodity = 0; commodity < state.tables.commodities; commodity++) {
          Visit from = visits.visit(pair / visits.size());
          Visit to = visits.visit(pair % visits.size());
          if (from.quantity(commodity) > 0 && state.tables.supplies(to.depot(), commodity)) {
            assertMargins(state, from, to, commodity);
          }
        }
      }
    }
  }

  private static void assertMargins(NetworkState state, Visit from, Visit to, int commodity) {
    CustomerStock stock = state.customerStock(from.customer(), commodity);
    DepotStock depot = state.depotStock(from.depot(), commodity);
    assertStockChange(
        state,
        stock.costOfMore(from.arrival()) + depot.costOfSending(from.day()),
        trial -> trial.ship(from, commodity, 1));
    assertStockChange(
        state,
        stock.costOfLess(from.arrival()) + depot.costOfKeeping(from.day()),
        trial -> trial.ship(from, commodity, -1));
    if (from.depot() == to.depot()) {
      assertStockChange(
          state,
          stock.costOfShift(from.arrival(), to.arrival()) + depot.costOfShift(from.day(), to.day()),
          trial -> trial.shift(from, to, commodity, 1));
    }
  }

  /** Also checks that the change is undone. */
  private static void assertStockChange(
      NetworkState state, double expected, Consumer<NetworkState> change) {
    NetworkPlan plan = state.plan();
    double penalties = penalties(state);
    change.accept(state);
    assertThat(state.change() - penalties(state) + penalties).isCloseTo(expected, within(1e-6));
    state.rollBack();
    assertThat(state.plan()).isEqualTo(plan);
  }

  private static double penalties(NetworkState state) {
    return state.trucks().stream().mapToDouble(truck -> state.loadPenalty(truck.load())).sum();
  }

  private static MetropolisChain softened(long seed) {
    MetropolisChain annealer = annealer(seed);
    for (int batch = 0; batch < 5; batch++) {
      annealer.state.adaptPrices(0.3);
      annealer.state.soften(SOFT);
      annealer.run(100, 10, false, NEVER);
    }
    return annealer;
  }

  private static MetropolisChain annealer(long seed) {
    FlatNetwork tables = new FlatNetwork(TinyNetworks.random(seed, 9, 3, 7, seed % 2 == 0 ? 1 : 4));
    MetropolisChain annealer = new MetropolisChain(tables, new Geography(tables), seed);
    annealer.chooser.confineTo(IntStream.range(tables.depots, tables.sites).toArray());
    return annealer;
  }

  private static void assertChecks(NetworkState state) {
    NetworkVerdict verdict = NetworkChecker.check(state.tables.network, state.plan());
    assertThat(verdict.violations()).isEmpty();
    assertThat(state.cost()).isCloseTo(verdict.costs().total().doubleValue(), within(1e-6));
  }
}
