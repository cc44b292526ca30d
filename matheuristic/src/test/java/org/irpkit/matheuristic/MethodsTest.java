package org.irpkit.matheuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.irpkit.heuristics.HybridGeneticSearch;
import org.irpkit.heuristics.IteratedLocalSearch;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.InstanceGenerator;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.bound.ExactSolver;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Policy;
import org.irpkit.model.Result;
import org.irpkit.model.Route;
import org.irpkit.model.RoutePool;
import org.irpkit.model.Shortage;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.Stop;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.Variant;
import org.irpkit.model.testing.Folders;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What every published method promises, and their results against proven optima. */
class MethodsTest {
  private static final Variant RATIO = Variant.STANDARD.withObjective(Objective.LOGISTIC_RATIO);
  private static final Map<String, Variant> VARIANTS =
      Map.of(
          "cost",
          Variant.STANDARD,
          "order_up_to",
          Variant.STANDARD.withPolicy(Policy.ORDER_UP_TO),
          "stock_out_rho_50",
          Variant.STANDARD.withShortage(Shortage.LOST_SALES, 50),
          "logistic_ratio",
          RATIO);

  /** A method, with a variant that it serves and the iterations of a short run. */
  enum Method {
    HGS("hgs", Variant.STANDARD, 100),
    PATH_FLOW("path-flow", Variant.STANDARD, 2),
    TWO_STAGE("two-stage", Variant.STANDARD, 300),
    ILS("ils", RATIO, 500);

    private final String label;
    private final Variant variant;
    private final long iterations;

    Method(String label, Variant variant, long iterations) {
      this.label = label;
      this.variant = variant;
      this.iterations = iterations;
    }

    Instance sample(String name) {
      return InstanceFiles.read(Folders.root().resolve("test-data/" + name)).withVariant(variant);
    }

    Result solve(Instance instance, SolveOptions options) {
      return create(label).solve(instance, Budget.iterations(iterations), options);
    }
  }

  private static Solver create(String name) {
    return Methods.create(name, Map.of(), MipSolvers.highs());
  }

  @ParameterizedTest
  @EnumSource
  void aSeedAndIterationsFixThePlanAndThePoolHoldsItsRoutes(Method method) {
    Instance instance = method.sample("small.dat");
    RoutePool first = new RoutePool(instance);
    RoutePool second = new RoutePool(instance);
    Plan plan = method.solve(instance, SolveOptions.DEFAULT.withPool(first)).plan();
    assertThat(method.solve(instance, SolveOptions.DEFAULT.withPool(second)).plan())
        .isEqualTo(plan);
    assertThat(second.routes()).isNotEmpty().isEqualTo(first.routes());
    second.addAll(plan, "missing");
    assertThat(second.routes()).noneMatch(route -> route.origin().equals("missing"));
  }

  @ParameterizedTest
  @EnumSource
  void anInitialPlanIsNeverLostAndABrokenOneIsOnlyAHint(Method method) {
    Instance instance = method.sample("small.dat");
    Result good = Method.HGS.solve(instance, SolveOptions.DEFAULT);
    SolveOptions warm = SolveOptions.DEFAULT.withInitial(good.plan());
    assertThat(method.solve(instance, warm).objective()).isLessThanOrEqualTo(good.objective());
    assertThat(create(method.label).solve(instance, Budget.seconds(0), warm).plan())
        .isEqualTo(good.plan());
    Plan broken =
        new Plan(List.of(List.of(Route.of(new Stop(1, 99_999), new Stop(1, 3), new Stop(77, 1)))));
    assertThat(method.solve(instance, SolveOptions.DEFAULT.withInitial(broken)).hasPlan()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void cancellingEndsARunWithoutLimitAndKeepsItsPlan(Method method) {
    Cancellation cancellation = new Cancellation();
    Result result =
        create(method.label)
            .solve(
                method.sample("small.dat"),
                Budget.iterations(Long.MAX_VALUE - 1).withCancellation(cancellation),
                SolveOptions.DEFAULT.withListener(progress -> cancellation.cancel()));
    assertThat(result.hasPlan()).isTrue();
  }

  /** These have tight suppliers and vehicles, asymmetric distances and all the rules. */
  @ParameterizedTest
  @CsvSource({"HGS, 40, 0.9", "PATH_FLOW, 20, 0.7", "TWO_STAGE, 20, 0.9", "ILS, 20, 0.9"})
  void tinyInstancesGetAPlanExactlyIfThereIsOneAndMostlyTheBest(
      Method method, int count, double share) {
    int feasible = 0;
    int optimal = 0;
    for (int seed = 0; seed < count; seed++) {
      Instance instance = tiny(method, seed);
      Result proven = new ExactSolver(MipSolvers.highs()).solve(instance, Budget.iterations(1000));
      Result result = method.solve(instance, SolveOptions.DEFAULT.withSeed(seed));
      assertThat(result.hasPlan()).as("seed " + seed).isEqualTo(proven.hasPlan());
      if (proven.hasPlan()) {
        assertThat(result.objective()).isGreaterThan(proven.objective() - 1e-6);
        assertThat(result.lowerBound().orElse(0)).isLessThan(proven.objective() + 1e-6);
        feasible++;
        optimal += result.objective() < proven.objective() + 1e-6 ? 1 : 0;
      }
    }
    assertThat(feasible).isGreaterThan(count / 3);
    assertThat((double) optimal / feasible).isGreaterThanOrEqualTo(share);
  }

  /** The tabu search and the annealing are off, so only a MIP can reach these optima. */
  @ParameterizedTest
  @CsvSource({"path-flow, annealing, 0, 5", "two-stage, first-stage, 1, 2"})
  void theModelsAloneReachTheOptimaOfSixCustomers(
      String method, String name, String value, long iterations) {
    double gain = 0;
    for (int seed = 1; seed <= 3; seed++) {
      Instance instance =
          InstanceGenerator.DEFAULT.withCustomers(6).withDays(4).withVehicles(1).generate(seed);
      double optimum =
          new ExactSolver(MipSolvers.highs()).solve(instance, Budget.iterations(1000)).objective();
      Result result =
          Methods.create(method, Map.of(name, value), MipSolvers.highs())
              .solve(instance, Budget.iterations(iterations));
      assertThat(result.statistics().getOrDefault("first_stage_objective", result.objective()))
          .isBetween(optimum - 1e-6, optimum + 1e-6);
      gain += result.statistics().get("first_objective") - optimum;
    }
    assertThat(gain).as("what the first plans left to gain").isGreaterThan(10);
  }

  @ParameterizedTest
  @EnumSource
  void asPublishedAMethodGoesAnotherWayAndCanBeRepeated(Method method) {
    Instance instance =
        InstanceGenerator.DEFAULT
            .withCustomers(8)
            .withDays(3)
            .withVehicles(2)
            .generate(1)
            .withVariant(method.variant);
    List<List<RoutePool.Entry>> seen = new ArrayList<>();
    for (String paper : List.of("true", "true", "false")) {
      RoutePool pool = new RoutePool(instance);
      Result result =
          Methods.create(method.label, Map.of("paper", paper), MipSolvers.highs())
              .solve(
                  instance,
                  Budget.iterations(method.iterations),
                  SolveOptions.DEFAULT.withPool(pool));
      assertThat(result.hasPlan()).isTrue();
      seen.add(pool.routes());
    }
    assertThat(seen.get(0)).isEqualTo(seen.get(1)).isNotEqualTo(seen.get(2));
  }

  @Test
  void hgsStopsSoManyIterationsAfterItsLastBetterPlan() {
    List<Long> improved = new ArrayList<>();
    Result result =
        Methods.create("hgs", Map.of("paper", "true", "stop-after", "25"), MipSolvers.highs())
            .solve(
                Method.HGS.sample("medium.dat"),
                Budget.iterations(50_000),
                SolveOptions.DEFAULT.withListener(progress -> improved.add(progress.iterations())));
    assertThat(improved).hasSizeGreaterThan(1).last().isEqualTo(result.iterations() - 25);
    assertThat(result.notes()).anyMatch(note -> note.contains("25 iterations without"));
  }

  private static Instance tiny(Method method, int seed) {
    Instance instance = TinyInstances.random(seed, 1 + seed % 4, 1 + seed % 5, seed % 3 > 0);
    if (method == Method.ILS || method == Method.TWO_STAGE) {
      return TinyInstances.withRandomRules(instance, seed).withVariant(method.variant);
    }
    return seed % 7 == 0
        ? instance.withVariant(RATIO.withPolicy(Policy.values()[seed % 2]))
        : TinyInstances.withRandomRules(instance, seed);
  }

  /** DS changes one customer at a time, so hgs can miss an optimum that needs two to give way. */
  @ParameterizedTest
  @CsvSource({
    "hgs, cost, 0.004",
    "hgs, order_up_to, 0",
    "hgs, stock_out_rho_50, 0.0001",
    "hgs, logistic_ratio, 0",
    "ils, logistic_ratio, 0"
  })
  void theExactValuesAreReachedWithinAGap(String method, String column, double gap)
      throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Folders.benchmark("exact-values.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    for (List<String> row : rows.subList(1, rows.size())) {
      Instance instance =
          InstanceFiles.read(Folders.benchmark("dimacs/" + row.get(0) + ".dat"))
              .withVariant(VARIANTS.get(column));
      double exact = Double.parseDouble(row.get(rows.get(0).indexOf(column)));
      Cancellation reached = new Cancellation();
      SolveOptions options =
          SolveOptions.DEFAULT.withListener(
              progress -> {
                if (progress.objective().orElseThrow() < exact * (1 + gap) + 1e-6) {
                  reached.cancel();
                }
              });
      Budget budget = Budget.iterations(30_000).withCancellation(reached);
      assertThat(create(method).solve(instance, budget, options).objective())
          .as(row.get(0))
          .isBetween(exact - 1e-6, exact * (1 + gap) + 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ils, cost",
    "ils, stock_out_rho_50",
    "two-stage, order_up_to",
    "two-stage, stock_out_rho_50",
    "two-stage, logistic_ratio"
  })
  void aRefusalNamesAMethodThatServes(String method, String variant) {
    assertRefused(method, VARIANTS.get(variant));
  }

  @Test
  void ilsRefusesOrderUpTo() {
    assertRefused("ils", RATIO.withPolicy(Policy.ORDER_UP_TO));
  }

  private static void assertRefused(String method, Variant variant) {
    Instance instance = Method.HGS.sample("small.dat").withVariant(variant);
    assertThatThrownBy(() -> create(method).solve(instance, Budget.iterations(1)))
        .isInstanceOf(UnsupportedInstanceException.class)
        .hasMessageContaining("hgs");
    assertThat(Method.HGS.solve(instance, SolveOptions.DEFAULT).hasPlan()).isTrue();
  }

  @Test
  void aSettingByNameIsTheTypedOne() {
    Instance instance = Method.HGS.sample("medium.dat");
    Budget budget = Budget.iterations(3);
    Plan named =
        Methods.create("hgs", Map.of("early-delivery", "1"), MipSolvers.highs())
            .solve(instance, budget)
            .plan();
    assertThat(named)
        .isEqualTo(
            new HybridGeneticSearch()
                .with(HybridGeneticSearch.EARLY_DELIVERY, 1.0)
                .solve(instance, budget)
                .plan())
        .isNotEqualTo(new HybridGeneticSearch().solve(instance, budget).plan());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new HybridGeneticSearch().with(IteratedLocalSearch.PATIENCE, 1))
        .withMessageContaining("another method");
  }

  @ParameterizedTest
  @CsvSource({
    "hsg, elite, 1, the methods are",
    "hgs, elit, 1, the parameters are",
    "hgs, elite, 1.5, a whole number",
    "hgs, flow, yes, true or false",
    "two-stage, first-stage, NaN, a number from",
    "path-flow, solves, 0, from 1",
    "exact, elite, 1, the parameters are formulation",
    "auto, elite, 1, no parameters"
  })
  void aWrongSettingIsRefused(String method, String name, String value, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Methods.create(method, Map.of(name, value), MipSolvers.highs()))
        .withMessageContaining(cause);
  }
}
