package org.irpkit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.irpkit.model.Violation.Kind;
import org.junit.jupiter.api.Test;

class RulesCheckerTest {
  private static final VehicleType VAN = VehicleType.of("van", 1, 5);
  private static final VehicleType TRUCK =
      VehicleType.of("truck", 1, 20).withFixedCost(7.5).withDistanceCost(1.1);
  private static final Site DEPOT = Site.supplier(10).at(0, 0);
  private static final Site NEAR = Site.customer(10, 4).at(30, 0);
  private static final Site FAR = Site.customer(10, 4).at(30, 40);

  /** Legs of 30, 40 and 50. */
  private static final Route BOTH = Route.of(new Stop(1, 4), new Stop(2, 4)).withVehicleType(1);

  private static Instance.Builder base(Site near, Site far) {
    return Instance.builder()
        .days(1)
        .fleet(VAN, TRUCK)
        .supplier(DEPOT)
        .customer(near)
        .customer(far);
  }

  private static Verdict check(Instance.Builder builder, Route... routes) {
    return Checker.check(builder.build(), new Plan(List.of(List.of(routes))));
  }

  private static List<Kind> faults(Instance.Builder builder, Route... routes) {
    return check(builder, routes).violations().stream().map(Violation::kind).toList();
  }

  @Test
  void routingHoldsDistanceAtTheTypesRateAndFixedAndVisitCosts() {
    Costs costs =
        check(base(NEAR.visitCost(0.3), FAR), BOTH, Route.of().withVehicleType(1)).costs();
    assertThat(costs.routing()).isEqualByComparingTo("139.8");
    assertThat(costs.fixed()).isEqualByComparingTo("7.5");
    assertThat(costs.visits()).isEqualByComparingTo("0.3");
  }

  @Test
  void eachRuleHoldsAtItsLimitAndFailsBeyondIt() {
    assertThat(faults(base(NEAR, FAR), BOTH.withVehicleType(0)))
        .containsExactly(Kind.VEHICLE_CAPACITY);
    assertThat(faults(base(NEAR, FAR), BOTH.withVehicleType(2)))
        .containsExactly(Kind.UNKNOWN_VEHICLE_TYPE);
    assertThat(faults(base(NEAR, FAR), Route.of(new Stop(1, 4)), Route.of(new Stop(2, 4))))
        .containsExactly(Kind.FLEET_SIZE);
    assertThat(faults(base(NEAR.vehicleTypes("truck"), FAR.vehicleTypes("van")), BOTH))
        .containsExactly(Kind.BARRED_VEHICLE_TYPE);
    assertThat(faults(base(NEAR.minimumDelivery(4), FAR.minimumDelivery(5)), BOTH))
        .containsExactly(Kind.MINIMUM_DELIVERY);
    assertThat(faults(base(NEAR.closedDays(1), FAR.closedDays(0)), BOTH))
        .containsExactly(Kind.CLOSED_DAY);
    assertThat(faults(base(NEAR, FAR).supplier(DEPOT.closedDays(0)), BOTH))
        .containsExactly(Kind.CLOSED_DAY);
    assertThat(faults(base(NEAR, FAR).supplier(DEPOT.maximumLevel(2)), BOTH)).isEmpty();
    assertThat(faults(base(NEAR, FAR).supplier(DEPOT.maximumLevel(1)), BOTH))
        .containsExactly(Kind.SUPPLIER_MAXIMUM_LEVEL);
    assertThat(faults(base(NEAR.serviceTime(5), FAR.closes(75)), BOTH)).isEmpty();
    assertThat(faults(base(NEAR.serviceTime(5), FAR.closes(74.999)), BOTH))
        .containsExactly(Kind.TIME_WINDOW);
    assertThat(faults(base(NEAR, FAR).speed(30).supplier(DEPOT.opens(1).closes(240)), BOTH))
        .containsExactly(Kind.TIME_WINDOW);
    assertThat(faults(base(NEAR, FAR).maximumDuration(120), BOTH)).isEmpty();
    assertThat(faults(base(NEAR, FAR).maximumDuration(119), BOTH))
        .containsExactly(Kind.MAXIMUM_DURATION);
    double[][] closed = {
      {0, 1, Double.POSITIVE_INFINITY}, {1, 0, Double.POSITIVE_INFINITY}, {1, 1, 0}
    };
    assertThat(faults(base(NEAR, FAR).distances(closed), BOTH)).containsExactly(Kind.CLOSED_ROAD);
  }

  @Test
  void aRouteLeavesAsLateAsSparesWaiting() {
    Timetable times =
        Timetable.of(base(NEAR.closes(100).serviceTime(10), FAR.opens(200)).build(), BOTH);
    assertThat(
            List.of(
                times.departure(),
                times.arrival(0),
                times.reached(1),
                times.arrival(1),
                times.back(),
                times.duration()))
        .containsExactly(70.0, 100.0, 150.0, 200.0, 250.0, 180.0);
  }

  @Test
  void aLockedDayTakesNoOtherRouteButALockedRouteLeavesItsDayOpen() {
    Route first = Route.of(new Stop(1, 4));
    Route second = Route.of(new Stop(2, 4)).withVehicleType(1);
    assertThat(faults(base(NEAR, FAR).lockRoute(0, first), second, first)).isEmpty();
    assertThat(faults(base(NEAR, FAR).lockRoute(0, first), BOTH))
        .containsExactly(Kind.LOCKED_ROUTE);
    assertThat(
            faults(base(NEAR, FAR).lockDays(new Plan(List.of(List.of(first))), 1), first, second))
        .containsExactly(Kind.LOCKED_ROUTE);
  }

  @Test
  void featuresAreListedAndRefusedByName() {
    assertThat(base(NEAR, FAR).fleet(2, 9).build().features()).isEmpty();
    Instance instance = base(NEAR.closes(60), FAR).fleet(VAN).build();
    assertThat(instance.toBuilder().build().features()).containsExactly(Feature.TIME_WINDOWS);
    assertThatThrownBy(() -> Feature.require(Feature.VARIANTS, instance, "hgs", "use auto"))
        .isInstanceOf(UnsupportedInstanceException.class)
        .hasMessage("hgs cannot serve time windows (opens, closes); use auto");
  }

  @Test
  void rulesWithoutAMeaningAreRefused() {
    assertThatThrownBy(base(NEAR.vehicleTypes("truk"), FAR)::build)
        .hasMessageContaining("did you mean 'truck'?");
    assertThatThrownBy(base(NEAR.opens(600).closes(120), FAR)::build)
        .hasMessageContaining("before it opens");
    assertThatThrownBy(base(NEAR, FAR).fleet(VAN, VAN)::build).hasMessageContaining("same name");
    assertThatThrownBy(base(NEAR, FAR).speed(0)::build).hasMessageContaining("the speed");
    assertThatThrownBy(base(NEAR, FAR).lockRoute(1, BOTH)::build)
        .hasMessageContaining("day 2 is locked");
  }
}
