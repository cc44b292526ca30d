package org.irpkit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ResultTest {
  private static Result.Builder withPlan() {
    return Result.builder(CheckerTest.INSTANCE).plan(CheckerTest.PLAN);
  }

  @Test
  void derivesTheStatusFromWhatWasEstablished() {
    assertThat(Result.builder(CheckerTest.INSTANCE).build().status()).isEqualTo(Status.UNKNOWN);
    assertThat(Result.builder(CheckerTest.INSTANCE).infeasible("why").build().status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(withPlan().lowerBound(28.3).build().status()).isEqualTo(Status.FEASIBLE);
    assertThat(withPlan().lowerBound(28.4).build().status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void cannotHoldAContradiction() {
    assertThatThrownBy(withPlan().plan(Plan.empty(2))::build)
        .hasMessageContaining("fails the check");
    assertThatThrownBy(withPlan().lowerBound(28.5)::build).hasMessageContaining("bound 28.5");
    assertThatThrownBy(withPlan().infeasible("why")::build).hasMessageContaining("infeasibility");
  }
}
