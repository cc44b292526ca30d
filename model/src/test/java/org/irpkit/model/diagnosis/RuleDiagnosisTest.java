package org.irpkit.model.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Site;
import org.irpkit.model.Stop;
import org.irpkit.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RuleDiagnosisTest {
  private static final Site DEPOT = Site.supplier(20).at(0, 0);
  private static final Site SHOP = Site.customer(10, 6).at(30, 40).named("Shop");
  private static final VehicleType VAN = VehicleType.of("van", 1, 7);
  private static final VehicleType TRUCK = VehicleType.of("truck", 1, 20);
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private static Instance.Builder with(Site shop) {
    return Instance.builder().days(3).fleet(VAN, TRUCK).supplier(DEPOT).customer(shop);
  }

  static Stream<Arguments> causes() {
    Site other = SHOP.named("Other");
    return Stream.of(
        Arguments.of(
            with(SHOP.vehicleTypes("van")).fleet(VAN.withCapacity(5), TRUCK),
            "Vehicle types: customer Shop is at least 1 short on day 1, because the largest type that it admits carries 5."),
        Arguments.of(
            with(SHOP.vehicleTypes("van")).customer(other.vehicleTypes("van")),
            "Vehicle types: on day 1, the customers that admit only van must receive at least 12, but those vehicles can carry 7."),
        Arguments.of(
            with(SHOP).customer(other).fleet(VAN, TRUCK.withCapacity(4)),
            "Fleet: on day 1, the customers must receive at least 12, but the fleet can carry 11."),
        Arguments.of(
            with(SHOP.closes(49)),
            "Time window: customer Shop is at least 6 short on day 1, because no vehicle arrives before minute 50"),
        Arguments.of(
            with(SHOP.opens(60)).supplier(DEPOT.closes(100)), "the supplier closes at minute 100"),
        Arguments.of(
            with(SHOP.serviceTime(5)).maximumDuration(104), "Maximum duration: customer Shop"),
        Arguments.of(
            with(SHOP.serviceTime(60))
                .customer(other.at(0, 50).serviceTime(60))
                .fleet(1, 20)
                .maximumDuration(170),
            "Working time: on day 1, 2 customers"),
        Arguments.of(
            with(SHOP.closedDays(1)),
            "Closed days: customer Shop is at least 2 short on day 2, because it is closed on day 2."),
        Arguments.of(
            with(SHOP).supplier(DEPOT.closedDays(0, 1)),
            "because the supplier is closed on day 1."),
        Arguments.of(
            with(SHOP.minimumDelivery(9)),
            "Minimum delivery: customer Shop cannot keep its levels through day 2"),
        Arguments.of(
            with(SHOP).supplier(DEPOT.maximumLevel(30)),
            "Supplier's maximum level: by the end of day 3"),
        Arguments.of(
            with(SHOP).distances(new double[][] {{0, CLOSED}, {1, 0}}),
            "Closed roads: customer Shop"),
        Arguments.of(
            with(SHOP).lockRoute(0, Route.of(new Stop(1, 8))),
            "Locked routes: day 1, route 1: the load 8"),
        Arguments.of(
            with(SHOP).lockRoute(1, Route.of(new Stop(1, 1))),
            "Locked routes: customer Shop is at least 1 short on day 2"));
  }

  @ParameterizedTest
  @MethodSource("causes")
  void namesTheCause(Instance.Builder builder, String reason) {
    assertThat(Diagnosis.of(builder.build()).reasons()).singleElement().asString().contains(reason);
  }

  @Test
  void aWayThroughAnotherCustomerCounts() {
    double[][] legs = {{0, CLOSED, 1}, {1, 0, 1}, {1, 1, 0}};
    assertThat(
            Diagnosis.of(with(SHOP.closes(2)).customer(Site.customer(1, 0)).distances(legs).build())
                .reasons())
        .isEmpty();
  }
}
