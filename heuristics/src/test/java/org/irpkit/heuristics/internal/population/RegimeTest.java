package org.irpkit.heuristics.internal.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.heuristics.internal.anneal.AnnealingCourse;
import org.irpkit.heuristics.internal.anneal.Scales;
import org.irpkit.heuristics.internal.anneal.Span;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.instances.InstanceGenerator;
import org.irpkit.model.Budget;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegimeTest {
  private static Regime of(InstanceGenerator generator) {
    return Regime.of(FlatInstance.withRules(generator.generate(1)));
  }

  @Test
  void followsTheRulesTheHorizonAndTheNumberOfLoads() {
    InstanceGenerator usual = InstanceGenerator.DEFAULT;
    assertThat(of(usual.withVehicles(5))).isEqualTo(Regime.FEW_ROUTES);
    assertThat(of(usual.withDays(30))).isEqualTo(Regime.PACKED);
    assertThat(of(usual.withDays(1))).isEqualTo(Regime.ONE_DAY);
    assertThat(of(usual.withRules(Set.of(Feature.VISIT_COSTS)))).isEqualTo(Regime.RULED);
    InstanceGenerator large = usual.withCustomers(120);
    assertThat(of(large.withRules(Set.of(Feature.VISIT_COSTS)))).isEqualTo(Regime.MANY_ROUTES);
    assertThat(of(large.withRules(Set.of(Feature.TIME_WINDOWS)))).isEqualTo(Regime.LARGE_RULED);
  }

  @Test
  void longAnnealsBreedOnlyIfTimeIsAmple() {
    assertThat(Sizing.ofLongAnneals(50, 6, Budget.seconds(5), 1).breeds()).isFalse();
    assertThat(Sizing.ofLongAnneals(50, 6, Budget.seconds(60), 1).breeds()).isTrue();
    assertThat(Sizing.ofLongAnneals(1000, 1, Budget.seconds(60), 1).breeds()).isFalse();
    assertThat(Sizing.ofLongAnneals(1, 1, Budget.seconds(1e12), 64).childSteps()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void longAnnealsBreedReproducibly(int threads) {
    Instance manyRoutes = InstanceGenerator.DEFAULT.withCustomers(6).withDays(14).generate(1);
    Budget budget = Budget.iterations(60_000);
    SolveOptions options = SolveOptions.DEFAULT.withThreads(threads);
    Result first = new PopulationAnnealing().solve(manyRoutes, budget, options);

    // Even a child that is given up makes a quarter of its steps.
    double mostChildren = 4.0 * 60_000 / Sizing.ofLongAnneals(6, 14, budget, threads).childSteps();
    assertThat(Regime.of(FlatInstance.withRules(manyRoutes)).needsLongAnneals()).isTrue();
    assertThat(first.statistics().get("children")).isBetween(5.0, mostChildren);
    assertThat(new PopulationAnnealing().solve(manyRoutes, budget, options).plan())
        .isEqualTo(first.plan());
  }

  @Test
  void territoriesGiveAFarCheaperFirstPlanThanARandomOrder() {
    InstanceGenerator large = InstanceGenerator.DEFAULT.withCustomers(400).withVehicles(20);
    FlatInstance problem = new FlatInstance(large.generate(1));
    Member byTerritory = firstPlan(problem, Regime.PACKED);
    Member atRandom = firstPlan(problem, Regime.FEW_ROUTES);

    assertThat(Territories.order(problem, new Scales(problem)))
        .hasSize(400)
        .doesNotHaveDuplicates();
    assertThat(byTerritory.feasible()).isTrue();
    assertThat(atRandom.feasible()).isTrue();
    assertThat(byTerritory.score()).isLessThan(0.85 * atRandom.score());
  }

  private static Member firstPlan(FlatInstance problem, Regime regime) {
    SearchWorker worker =
        new SearchWorker(
            problem,
            regime,
            new Scales(problem),
            Budget.iterations(1).start(),
            SolveOptions.DEFAULT);
    worker.begin(1, Double.POSITIVE_INFINITY);
    return worker
        .constructFirst()
        .anneal(new AnnealingCourse(1, 1, Span.ofSteps(0)), false)
        .member();
  }
}
