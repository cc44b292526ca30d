package org.irpkit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private static void refuses(UnaryOperator<Instance.Builder> change, String cause) {
    assertThatThrownBy(() -> change.apply(CheckerTest.INSTANCE.toBuilder()).build())
        .isInstanceOf(InvalidInstanceException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void namesWhatIsWrong() {
    refuses(builder -> builder.days(3), "the supplier: production has 2 values for 3 days");
    refuses(builder -> builder.fleet(0, 10), "the number of vehicles");
    refuses(builder -> builder.customer(Site.customer(5, 1)), "must have 4 rows and columns");
    refuses(
        builder -> builder.replaceCustomer(2, Site.customer(5, 1).initialLevel(6)),
        "customer 2: the initial level 6 is above the maximum level 5");
    refuses(
        builder -> builder.replaceCustomer(2, Site.customer(5, 1).named("Mill")),
        "another site has the same name");
    refuses(
        builder -> builder.replaceCustomer(2, Site.customer(5, 1).holdingCost(Double.NaN)),
        "the holding cost");
    refuses(
        builder -> builder.replaceCustomer(2, Site.customer(Long.MAX_VALUE, 1)),
        "the maximum level must be between");
  }

  @Test
  void keepsNoArrayOfItsCaller() {
    long[] demand = {1, 2};
    double[][] distances = {{0, 4}, {5, 0}};
    Instance instance =
        Instance.builder()
            .days(2)
            .fleet(1, 5)
            .supplier(Site.supplier(3))
            .customer(Site.customer(5, demand))
            .distances(distances)
            .build();
    demand[1] = 9;
    distances[1][0] = 4;
    assertThat(instance.demand(1, 1)).isEqualTo(2);
    assertThat(instance.isSymmetric()).isFalse();
  }
}
