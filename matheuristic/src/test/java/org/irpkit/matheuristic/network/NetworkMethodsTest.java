package org.irpkit.matheuristic.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.irpkit.heuristics.network.FlowBound;
import org.irpkit.instances.network.NetworkGenerator;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkResult;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkSite;
import org.irpkit.model.network.NetworkSolver;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;
import org.irpkit.model.testing.network.TinyNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method promises, and how they compare with the optimum and with each other. */
class NetworkMethodsTest {
  private static final Network SMALL =
      NetworkGenerator.DEFAULT
          .withDepots(2)
          .withCustomers(8)
          .withCommodities(3)
          .withDays(8)
          .generate(3);

  static List<String> names() {
    return NetworkMethods.names();
  }

  /** {@code -Dirpkit.tinyNetworks=N} tries more of them. */
  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("irpkit.tinyNetworks", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void autoMatchesTheExactOptimumAndTheBoundStaysBelowIt(long seed) {
    Network network = TinyNetworks.random(seed);
    double optimum = AllPathsMip.optimum(network);
    assertThat(method("auto").solve(network, Budget.iterations(250_000)).objective())
        .isCloseTo(optimum, within(1e-4));
    assertThat(new FlowBound().solve(network, Budget.iterations(1)).lowerBound().orElseThrow())
        .isLessThanOrEqualTo(optimum + 1e-4);
  }

  @Test
  void thePublishedMethodsRankAsInThePaper() {
    List<Double> costs =
        Stream.of("lns", "route-based", "flow-packing")
            .map(name -> solve(name, SMALL).objective())
            .toList();
    assertThat(costs).isSorted().doesNotHaveDuplicates();
    assertThat(solve("auto", SMALL).objective()).isLessThanOrEqualTo(costs.get(0));
  }

  @Test
  void lnsAccountsForItsGainByOperator() {
    NetworkResult result = method("lns").solve(SMALL, Budget.iterations(12));
    Map<String, Double> figures = result.statistics();
    double cost = figures.get("flow_packing_cost");
    for (String operator :
        List.of("local_search", "reload", "customer_reinsertion", "commodity_reinsertion")) {
      assertThat(figures.get(operator + "_seconds")).isPositive();
      cost -= figures.get(operator + "_gain");
    }
    assertThat(figures)
        .containsEntry("reload_calls", 2.0)
        .containsEntry("customer_reinsertion_calls", 8.0)
        .containsEntry("commodity_reinsertion_calls", 2.0);
    assertThat(cost).isBetween(result.objective() - 1e-6, figures.get("flow_packing_cost") - 1);
  }

  @ParameterizedTest
  @MethodSource("names")
  void aSeedAndAnIterationLimitFixThePlan(String name) {
    Network network = TinyNetworks.random(5, 5, 2, 5);
    assertThat(solve(name, network).plan()).isEqualTo(solve(name, network).plan());
  }

  @ParameterizedTest
  @MethodSource("names")
  void withNoTimeOrOnceCancelledItSendsNothing(String name) {
    Cancellation cancellation = new Cancellation();
    cancellation.cancel();
    for (Budget budget :
        List.of(Budget.seconds(0), Budget.seconds(3600).withCancellation(cancellation))) {
      assertThat(method(name).solve(SMALL, budget).plan()).isEqualTo(NetworkPlan.EMPTY);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void itKeepsAGoodInitialPlanAndSetsABadOneAside(String name) {
    NetworkResult good = solve("auto", SMALL);
    Budget brief = Budget.iterations(3);
    assertThat(method(name).solve(SMALL, brief, SolveOptions.DEFAULT, good.plan()).objective())
        .isLessThanOrEqualTo(good.objective());
    NetworkPlan bad = new NetworkPlan(List.of(new NetworkRoute(0, 0, List.of())));
    assertThat(method(name).solve(SMALL, brief, SolveOptions.DEFAULT, bad).notes())
        .anyMatch(note -> note.contains("set aside"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void theListenerHearsCostsFallFromSendingNothing(String name) {
    List<Double> heard = new ArrayList<>();
    SolveOptions options =
        SolveOptions.DEFAULT.withListener(progress -> progress.objective().ifPresent(heard::add));
    NetworkResult result = method(name).solve(SMALL, budget(name).withIterations(4), options);
    assertThat(heard)
        .startsWith(NetworkChecker.check(SMALL, NetworkPlan.EMPTY).costs().total().doubleValue())
        .endsWith(result.objective())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @ParameterizedTest
  @MethodSource("names")
  void itCopesWithTheExtremesOfALane(String name) {
    // The unit is longer than the vehicle; the trip outlasts the horizon; it costs too much.
    assertThat(solve(name, lane(11, 1, 1, 2)).objective()).isEqualTo(40);
    assertThat(solve(name, lane(1, 1000, 1, 2)).objective()).isEqualTo(40);
    assertThat(solve(name, lane(1, 1, 1000, 2)).objective()).isEqualTo(40);
    // Vehicles are free; three vehicles carry 100,000 units each.
    assertThat(solve(name, lane(1, 1, 0, 2)).objective()).isZero();
    assertThat(solve(name, lane(0.0001, 1, 7, 150_000)).objective()).isBetween(21.0, 28.0);
  }

  @Test
  void settingsReachTheMethodsAndThePapersReloadHasOnePass() {
    NetworkResult sparing =
        NetworkMethods.create(
                "lns",
                Map.of("paper", "true", "customers", "0.25", "commodities", "0"),
                MipSolvers::highs)
            .solve(SMALL, Budget.iterations(8));
    assertThat(sparing.statistics())
        .containsEntry("reload_calls", 4.0)
        .containsEntry("customer_reinsertion_calls", 4.0)
        .doesNotContainKey("commodity_reinsertion_calls");
    assertThat(sparing.objective()).isLessThan(sparing.statistics().get("flow_packing_cost") - 1);
    assertThat(
            NetworkMethods.create("route-based", Map.of("paper", "true"), MipSolvers::highs)
                .solve(SMALL, Budget.iterations(12))
                .iterations())
        .isEqualTo(SMALL.depots());
    assertThat(
            NetworkMethods.create("flow-packing", Map.of("pair-share", "0"), MipSolvers::highs)
                .solve(SMALL, Budget.iterations(1))
                .objective())
        .isNotEqualTo(solve("flow-packing", SMALL).objective());
    assertThatThrownBy(
            () -> NetworkMethods.create("lns", Map.of("kernal", "true"), MipSolvers::highs))
        .hasMessageContaining("'kernel'");
  }

  @Test
  void aMisspeltNameGetsASuggestion() {
    assertThatThrownBy(() -> method("flow-paking")).hasMessageContaining("'flow-packing'");
  }

  /** One depot, and one customer with a demand on the second and third day, at 10 a unit. */
  private static Network lane(double length, double hours, double vehicleCost, int demand) {
    return Network.builder()
        .days(3)
        .vehicle(10, 1)
        .tariff(new Tariff(vehicleCost, 0, 0))
        .commodity(new Commodity("box", length))
        .depot(new NetworkSite("plant", Map.of(0, Stock.daily(0).withInitial(2 * demand))))
        .customer(
            new NetworkSite("shop", Map.of(0, Stock.daily(0, demand, demand).withShortageCost(10))))
        .distances(new double[2][2])
        .durations(new double[][] {{0, hours}, {hours, 0}}, 8)
        .build();
  }

  private static NetworkResult solve(String name, Network network) {
    return method(name).solve(network, budget(name));
  }

  private static Budget budget(String name) {
    return Budget.iterations(name.equals("auto") ? 20_000 : 12);
  }

  private static NetworkSolver method(String name) {
    return NetworkMethods.named(name, MipSolvers::highs);
  }
}
