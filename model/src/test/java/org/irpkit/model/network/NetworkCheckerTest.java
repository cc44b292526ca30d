package org.irpkit.model.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.irpkit.model.Progress;
import org.irpkit.model.network.NetworkViolation.Kind;
import org.irpkit.model.testing.network.TinyNetworks;
import org.junit.jupiter.api.Test;

class NetworkCheckerTest {
  private final Network network = TinyNetworks.example();

  private static NetworkStop stop(int customer, int crates, int racks) {
    return new NetworkStop(customer, Map.of(0, crates, 1, racks));
  }

  private static NetworkPlan plan(int day, int depot, NetworkStop... stops) {
    return new NetworkPlan(List.of(new NetworkRoute(day, depot, List.of(stops))));
  }

  @Test
  void sendingNothingPaysShortageAndTheDepotsExcess() {
    NetworkVerdict verdict = NetworkChecker.check(network, NetworkPlan.EMPTY);
    assertThat(verdict.isFeasible()).isTrue();
    // Crates stand at 7, 10, 13, 16 against 8, and racks at 1, 1, 2, 2 against 1.
    assertThat(verdict.costs().depotExcess()).isEqualByComparingTo("32");
    assertThat(verdict.costs().shortage()).isEqualByComparingTo("480");
    assertThat(verdict.costs().total()).isEqualByComparingTo("512");
  }

  @Test
  void aRouteOfTwoDaysIsPricedPartByPart() {
    NetworkVerdict verdict =
        NetworkChecker.check(network, plan(0, 0, stop(1, 4, 1), stop(2, 3, 0)));
    assertThat(verdict.violations()).isEmpty();
    // 4.1 + 4.9 hours make a whole day.
    assertThat(List.of(verdict.arrivalDay(0, 0), verdict.arrivalDay(0, 1))).containsExactly(0, 1);
    assertThat(verdict.load(0)).isEqualByComparingTo("9.5");
    // What arrives in the evening cannot serve that morning's demand.
    assertThat(verdict.shortage(2, 0, 1)).isEqualTo(1);
    assertThat(verdict.level(2, 0, 1)).isEqualTo(3);
    NetworkCosts costs = verdict.costs();
    assertThat(
            Stream.of(
                    costs.depotExcess(),
                    costs.customerExcess(),
                    costs.shortage(),
                    costs.vehicles(),
                    costs.stops(),
                    costs.kilometres())
                .map(BigDecimal::doubleValue))
        .containsExactly(2.0, 3.0, 190.0, 20.0, 10.0, 20.0);
  }

  @Test
  void eachBrokenRuleIsNamed() {
    Map<NetworkPlan, Kind> cases =
        Map.ofEntries(
            Map.entry(plan(3, 0, stop(2, 1, 0)), Kind.HORIZON),
            Map.entry(plan(-1, 0, stop(1, 1, 0)), Kind.HORIZON),
            Map.entry(plan(0, 1, stop(2, 1, 0)), Kind.UNKNOWN_SITE),
            Map.entry(plan(0, 0, stop(3, 1, 0)), Kind.UNKNOWN_SITE),
            Map.entry(plan(0, 0, new NetworkStop(1, Map.of(2, 1))), Kind.UNKNOWN_COMMODITY),
            Map.entry(plan(0, 0), Kind.STOP_COUNT),
            Map.entry(plan(0, 0, stop(1, 1, 0), stop(1, 1, 0)), Kind.REPEATED_VISIT),
            Map.entry(plan(0, 0, stop(1, -1, 0)), Kind.NEGATIVE_QUANTITY),
            Map.entry(plan(0, 0, stop(2, 0, 1)), Kind.UNHANDLED_COMMODITY),
            Map.entry(plan(2, 0, stop(1, 8, 1)), Kind.VEHICLE_LENGTH),
            Map.entry(plan(0, 0, stop(1, 8, 0)), Kind.DEPOT_STOCK));
    cases.forEach(
        (plan, kind) ->
            assertThat(NetworkChecker.check(network, plan).violations())
                .extracting(NetworkViolation::kind)
                .containsExactly(kind));
    assertThat(
            NetworkChecker.check(network, plan(0, 0, stop(1, 1, 0), stop(2, 1, 0), stop(1, 0, 0)))
                .violations())
        .extracting(NetworkViolation::kind)
        .contains(Kind.STOP_COUNT);
  }

  @Test
  void aResultRefusesABadPlanAndAFalseBound() {
    Progress none = new Progress(0, 0, OptionalDouble.empty(), OptionalDouble.empty());
    Progress high = new Progress(0, 0, OptionalDouble.empty(), OptionalDouble.of(513));
    assertThatThrownBy(() -> new NetworkResult(network, plan(0, 0), none, List.of(), Map.of()))
        .hasMessageContaining("fails the check");
    assertThatThrownBy(
            () -> new NetworkResult(network, NetworkPlan.EMPTY, high, List.of(), Map.of()))
        .hasMessageContaining("contradicts");
  }

  @Test
  void aSupplyThatCouldOverflowIsRefused() {
    Network.Builder builder =
        Network.builder()
            .days(4)
            .vehicle(1, 1)
            .commodity(new Commodity("crate", 1))
            .depot(new NetworkSite("a", Map.of(0, Stock.daily(NetworkLimits.QUANTITY))))
            .customer(new NetworkSite("b", Map.of()))
            .distances(new double[2][2]);
    assertThatThrownBy(builder::build).hasMessageContaining("whole supply of commodity crate");
  }
}
