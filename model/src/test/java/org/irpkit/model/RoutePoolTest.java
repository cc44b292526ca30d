package org.irpkit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class RoutePoolTest {
  private final Instance instance =
      Instance.builder()
          .days(1)
          .fleet(1, 1)
          .supplier(Site.supplier(0))
          .customer(Site.customer(1, 0))
          .customer(Site.customer(1, 0))
          .distances(new double[][] {{0, 1, 5}, {5, 0, 1}, {1, 5, 0}})
          .build();

  @Test
  void aCustomerSetKeepsItsCheapestOrderAndWhoFoundIt() {
    RoutePool pool = new RoutePool(instance);
    pool.add(new int[] {2, 1}, "first");
    pool.add(new int[] {1, 2}, "second");
    pool.add(new int[] {1, 2}, "third");
    pool.add(new int[] {}, "idle");
    assertThat(pool.routes()).containsExactly(new RoutePool.Entry(List.of(1, 2), 3, "second"));
  }

  @Test
  void aFullPoolDropsTheRouteOfferedLongestAgo() {
    RoutePool pool = new RoutePool(instance, 2);
    for (int[] route : new int[][] {{1}, {2}, {1}, {1, 2}}) {
      pool.add(route, "test");
    }
    assertThat(pool.routes())
        .extracting(RoutePool.Entry::customers)
        .containsExactly(List.of(1), List.of(1, 2));
  }

  @Test
  void aRouteThatNoVehicleCouldDriveIsRefused() {
    RoutePool pool = new RoutePool(instance);
    assertThatThrownBy(() -> pool.add(new int[] {1, 1}, "test")).hasMessageContaining("twice");
    assertThatThrownBy(() -> pool.add(new int[] {3}, "test")).hasMessageContaining("unknown");
  }
}
