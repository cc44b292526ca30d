package org.irpkit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The checker against an instance small enough to price on paper. */
class CheckerTest {
  private static final int NONE = Violation.NONE;

  static final Instance INSTANCE =
      Instance.builder()
          .days(2)
          .fleet(1, 10)
          .supplier(Site.supplier(2, 6).initialLevel(6).holdingCost(0.1))
          .customer(Site.customer(6, 3, 4).named("Mill").initialLevel(3).holdingCost(0.2))
          .customer(Site.customer(8, 2).minimumLevel(1).initialLevel(2).holdingCost(0.3))
          .distances(new double[][] {{0, 5, 7}, {6, 0, 2}, {8, 3, 0}})
          .build();

  /** Levels: the supplier 5 and 7, the mill 0 and 0, the second customer 3 and 1. */
  static final Plan PLAN = plan(Route.of(new Stop(2, 3)), Route.of(new Stop(1, 4)));

  private static Plan plan(Route first, Route second) {
    return new Plan(List.of(List.of(first), List.of(second)));
  }

  private static Costs costs(Variant variant, Plan plan) {
    Verdict verdict = Checker.check(INSTANCE.withVariant(variant), plan);
    assertThat(verdict.violations()).isEmpty();
    return verdict.costs();
  }

  @Test
  void pricesAPlanExactly() {
    Costs costs = costs(Variant.STANDARD, PLAN);
    assertThat(costs.routing()).isEqualByComparingTo("26");
    assertThat(costs.supplierHolding()).isEqualByComparingTo("1.2");
    assertThat(costs.customerHolding()).isEqualByComparingTo("1.2");
    assertThat(costs.objective()).isEqualByComparingTo("28.4");
    assertThat(costs(Variant.STANDARD.withInitialStockCharged(true), PLAN).objective())
        .isEqualByComparingTo("30.2");
    assertThat(costs(Variant.STANDARD.withObjective(Objective.LOGISTIC_RATIO), PLAN).objective())
        .isEqualByComparingTo("3.714285714285714");
  }

  @Test
  void followsTheDirectionOfARoute() {
    Route forward = Route.of(new Stop(1, 3), new Stop(2, 3));
    Route backward = Route.of(new Stop(2, 3), new Stop(1, 3));
    assertThat(Checker.check(INSTANCE, plan(forward, Route.of())).costs().routing())
        .isEqualByComparingTo("15");
    assertThat(Checker.check(INSTANCE, plan(backward, Route.of())).costs().routing())
        .isEqualByComparingTo("16");
  }

  @Test
  void chargesALostSaleOnceAndABacklogEveryDay() {
    // The mill is 0 and 4 short. The other loses 1 and 2, or owes 1 and 3.
    assertThat(
            costs(Variant.STANDARD.withShortage(Shortage.LOST_SALES, 10), Plan.empty(2)).shortage())
        .isEqualByComparingTo("17");
    assertThat(
            costs(Variant.STANDARD.withShortage(Shortage.BACKORDERS, 10), Plan.empty(2)).shortage())
        .isEqualByComparingTo("20");
  }

  @Test
  void listsEveryViolationWithItsPlace() {
    Plan plan =
        new Plan(
            List.of(
                List.of(Route.of(new Stop(1, 11)), Route.of(new Stop(1, -8), new Stop(9, 1))),
                List.of(Route.of(new Stop(2, 8), new Stop(1, 3)), Route.of())));
    assertThat(Checker.check(INSTANCE, plan).violations())
        .extracting(Violation::kind, Violation::day, Violation::route, Violation::customer)
        .containsExactly(
            tuple(Violation.Kind.FLEET_SIZE, 0, NONE, NONE),
            tuple(Violation.Kind.VEHICLE_CAPACITY, 0, 0, NONE),
            tuple(Violation.Kind.MAXIMUM_LEVEL, 0, 0, 1),
            tuple(Violation.Kind.NEGATIVE_QUANTITY, 0, 1, 1),
            tuple(Violation.Kind.REPEATED_VISIT, 0, 1, 1),
            tuple(Violation.Kind.UNKNOWN_CUSTOMER, 0, 1, NONE),
            tuple(Violation.Kind.MINIMUM_LEVEL, 0, NONE, 2),
            tuple(Violation.Kind.VEHICLE_CAPACITY, 1, 0, NONE));
  }

  @Test
  void holdsTheSupplierToItsStock() {
    Plan plan = plan(Route.of(new Stop(1, 3), new Stop(2, 6)), Route.of(new Stop(1, 1)));
    assertThat(Checker.check(INSTANCE, plan).violations())
        .extracting(Violation::message)
        .containsExactly("day 1: the supplier is 1 short");
  }

  @Test
  void appliesThePolicyAndTheEndingLevels() {
    Instance filled = INSTANCE.withVariant(Variant.STANDARD.withPolicy(Policy.ORDER_UP_TO));
    assertThat(Checker.check(filled, PLAN).violations())
        .extracting(Violation::kind)
        .containsExactly(Violation.Kind.ORDER_UP_TO, Violation.Kind.ORDER_UP_TO);
    Instance ending = INSTANCE.toBuilder().endNoLowerThanStart().build();
    assertThat(Checker.check(ending, PLAN).violations())
        .extracting(Violation::message)
        .containsExactly(
            "day 2, route 1, customer Mill: the level 0 is under the ending level 3",
            "day 2, customer 2: the level 1 is under the ending level 2");
  }

  @Test
  void refusesAnotherHorizon() {
    assertThat(Checker.check(INSTANCE, Plan.empty(3)).violations())
        .extracting(Violation::kind)
        .contains(Violation.Kind.HORIZON);
  }
}
