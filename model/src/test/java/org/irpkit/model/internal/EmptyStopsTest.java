package org.irpkit.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Result;
import org.irpkit.model.Route;
import org.irpkit.model.Site;
import org.irpkit.model.Stop;
import org.junit.jupiter.api.Test;

class EmptyStopsTest {
  private static final Stop FULL = new Stop(3, 1);
  private static final Plan BY_ONE = plan(new Stop(1, 0), FULL);

  /** The supplier and three customers in a line, but for the leg from the first to the last. */
  private static double[][] line(double direct) {
    return new double[][] {{0, 1, 2, direct}, {1, 0, 1, 2}, {2, 1, 0, 1}, {3, 2, 1, 0}};
  }

  private static Instance.Builder instance(double direct) {
    Site customer = Site.customer(5, 0);
    return Instance.builder()
        .days(1)
        .fleet(1, 10)
        .supplier(Site.supplier(10))
        .customer(customer)
        .customer(customer)
        .customer(customer)
        .distances(line(direct));
  }

  private static Plan plan(Stop... stops) {
    return new Plan(List.of(List.of(Route.of(stops))));
  }

  @Test
  void dropsThoseThatGainNothingAndRoutesThatDeliverNothing() {
    Instance instance = instance(3).build();
    assertThat(EmptyStops.dropped(instance, plan(new Stop(1, 0), FULL, new Stop(2, 0))))
        .isEqualTo(plan(FULL));
    assertThat(EmptyStops.dropped(instance, plan(new Stop(2, 0), new Stop(1, 0))))
        .isEqualTo(Plan.empty(1));
  }

  @Test
  void keepsJustTheOneThatShortensTheRoute() {
    assertThat(EmptyStops.dropped(instance(4).build(), plan(new Stop(1, 0), new Stop(2, 0), FULL)))
        .isEqualTo(plan(new Stop(2, 0), FULL));
  }

  @Test
  void keepsOneThatAvoidsAClosedOrSlowRoadOrIsLocked() {
    for (Instance.Builder builder :
        List.of(
            instance(3).durations(line(Double.POSITIVE_INFINITY)),
            instance(3).durations(line(9)).maximumDuration(7),
            instance(3).lockRoute(0, BY_ONE.routes(0).get(0)),
            instance(3).lockDays(BY_ONE, 1))) {
      assertThat(EmptyStops.dropped(builder.build(), BY_ONE)).isEqualTo(BY_ONE);
    }
  }

  @Test
  void aResultKeepsAllButItsPlan() {
    Instance instance = instance(3).build();
    Result result =
        Result.builder(instance)
            .plan(BY_ONE)
            .lowerBound(0)
            .note("A note.")
            .statistic("runs", 2)
            .effort(3, 4)
            .build();

    assertThat(EmptyStops.dropped(instance, result))
        .usingRecursiveComparison()
        .isEqualTo(
            Result.builder(instance)
                .plan(plan(FULL))
                .lowerBound(0)
                .note("A note.")
                .statistic("runs", 2)
                .effort(3, 4)
                .build());
  }
}
