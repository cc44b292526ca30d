package org.irpkit.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.Route;
import org.irpkit.model.Site;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedRoadsTest {
  private static final int CUSTOMERS = 30;

  /** As durations, a closed road is as short as any other, so only the rule keeps routes off it. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSearchFindsItsWayWhereMostRoadsAreClosed(boolean asDurations) {
    SplittableRandom random = new SplittableRandom(5);
    Instance.Builder builder =
        Instance.builder().days(4).fleet(3, 150).supplier(Site.supplier(1000).at(50, 50));
    for (int customer = 0; customer < CUSTOMERS; customer++) {
      builder.customer(
          Site.customer(30, random.nextInt(5, 11))
              .initialLevel(10)
              .at(random.nextInt(100), random.nextInt(100)));
    }
    Instance open = builder.build();
    double[][] legs = new double[CUSTOMERS + 1][CUSTOMERS + 1];
    for (int from = 0; from <= CUSTOMERS; from++) {
      for (int to = 0; to <= CUSTOMERS; to++) {
        boolean closed = from != to && random.nextInt(10) < 7;
        legs[from][to] = closed ? Double.POSITIVE_INFINITY : open.distance(from, to);
      }
    }
    Instance instance = (asDurations ? builder.durations(legs) : builder.distances(legs)).build();

    Result result = new PopulationAnnealing().solve(instance, Budget.iterations(6000));

    assertThat(result.hasPlan()).isTrue();
    for (int day = 0; day < instance.days(); day++) {
      for (Route route : result.plan().routes(day)) {
        int from = Instance.SUPPLIER;
        for (int to : Arrays.copyOf(route.customers(), route.stops().size() + 1)) {
          assertThat(legs[from][to]).isFinite();
          from = to;
        }
      }
    }
  }
}
