package org.irpkit.matheuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.instances.PlanFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.bound.Bound;
import org.irpkit.matheuristic.bound.BranchCutAndPrice;
import org.irpkit.matheuristic.bound.CuttingPlanes;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Result;
import org.irpkit.model.Site;
import org.irpkit.model.Status;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.VehicleType;
import org.irpkit.model.diagnosis.Diagnosis;
import org.irpkit.model.formulation.ArchettiFormulation;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.irpkit.model.formulation.RirpFormulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.formulation.VehicleFlowFormulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.testing.Enumeration;
import org.irpkit.model.testing.TinyInstances;
import org.irpkit.model.testing.TinyRules;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The contract of a rule. For each feature, alone and with each other, on tiny random instances:
 * enumeration with the checker, the diagnosis, auto and the complete MIPs agree, bounds hold, plans
 * come back from files, and every other method serves the instance or refuses a feature by name.
 * {@code -Dcontract.rounds=N} tries N times as many instances.
 */
class RuleContractTest {
  private static final int ROUNDS = Integer.getInteger("contract.rounds", 1);
  private static final int MOST_ATTEMPTS = 200;
  private static final double NOISE = 1e-4;
  private static final MipSolver HIGHS = MipSolvers.highs();
  private static final Budget PATIENT = Budget.seconds(600);

  @TempDir Path folder;

  static Stream<Arguments> pairs() {
    List<Feature> all = List.of(Feature.values());
    return all.stream()
        .flatMap(
            first ->
                all.subList(all.indexOf(first), all.size()).stream()
                    .map(second -> Arguments.of(first, second)));
  }

  /** Goes through instances until enough of them have a plan to which the later feature matters. */
  @ParameterizedTest
  @MethodSource("pairs")
  void everyPartAgrees(Feature first, Feature second) {
    int wanted = ROUNDS * (first == second ? 3 : 1);
    long seed =
        1000L
            * (100L * List.of(Feature.values()).indexOf(first)
                + List.of(Feature.values()).indexOf(second));
    for (int attempt = 0; wanted > 0; attempt++, seed++) {
      assertThat(attempt).as("attempts at a feasible instance").isLessThan(MOST_ATTEMPTS * ROUNDS);
      boolean wide = wanted % 3 == 0;
      Instance plain = TinyInstances.random(seed, wide ? 3 : 2, wide ? 2 : 3, seed % 2 == 0);
      Instance instance = TinyRules.with(plain, seed, List.of(first, second));
      Optional<Plan> best = Enumeration.optimum(instance);
      String name = "seed " + seed + " with " + instance.features();
      if (best.isEmpty()) {
        assertThat(auto(instance, 50).hasPlan()).as(name).isFalse();
        if (attempt < ROUNDS) {
          completeModels(instance).forEach(model -> hasNoSolution(model, name));
        }
      } else if (instance.uses(second) && matters(second, plain, instance, best.get())) {
        wanted--;
        Case known = new Case(name + " and the optimum " + best.get(), instance, best.get());
        assertThat(Diagnosis.of(instance).reasons()).as(name).isEmpty();
        autoFindsTheOptimum(known);
        completeModels(instance).forEach(model -> statesEveryRule(model, known));
        boundsHold(known);
        othersServeOrRefuse(known);
        plansComeBackFromFiles(known);
      }
    }
  }

  /** Alone, a feature must change the optimum. In a pair, something must be driven. */
  private static boolean matters(Feature feature, Instance plain, Instance ruled, Plan best) {
    if (ruled.features().size() > plain.features().size() + 1 || feature == Feature.TRAVEL_TIMES) {
      return !best.equals(Plan.empty(best.days()));
    }
    BigDecimal optimum = Checker.check(ruled, best).costs().objective();
    return Enumeration.optimum(plain)
        .filter(plan -> Checker.check(plain, plan).costs().objective().compareTo(optimum) == 0)
        .isEmpty();
  }

  /** Too large to enumerate, but here the order of a route's stops and its type decide. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void theCompleteModelsAndAutoAgreeOnLongerRoutes(long seed) {
    Instance instance = longRoutes(seed);
    Formulation paths = PathFlowFormulation.overAllRoutes(instance);
    Plan best = paths.planFrom(HIGHS.solve(paths.mip(), PATIENT).solution()).orElseThrow();
    Case known = new Case("seed " + seed, instance, best);
    statesEveryRule(new VehicleFlowFormulation(instance), known);
    autoFindsTheOptimum(known);
    boundsHold(known);
  }

  private static Instance longRoutes(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance.Builder builder =
        Instance.builder()
            .days(1)
            .supplier(Site.supplier(100).at(0, 0).opens(5).closes(260))
            .fleet(
                VehicleType.of("van", 3, 12).withFixedCost(15).withMaximumDuration(130),
                VehicleType.of("truck", 1, 30).withDistanceCost(1.25).withMaximumDuration(170));
    for (int customer = 0; customer < 6; customer++) {
      int demand = random.nextInt(2, 7);
      int opens = random.nextInt(120);
      builder.customer(
          Site.customer(demand, demand)
              .at(random.nextInt(-25, 25), random.nextInt(-25, 25))
              .serviceTime(random.nextInt(10))
              .opens(opens)
              .closes(opens + random.nextInt(45, 90)));
    }
    return builder.build();
  }

  private record Case(String name, Instance instance, Plan best) {
    double optimum() {
      return objective(best);
    }

    double objective(Plan plan) {
      return Checker.check(instance, plan).costs().objective().doubleValue();
    }
  }

  private static void autoFindsTheOptimum(Case known) {
    // Most take a few hundred steps.
    Result found = auto(known.instance(), 400);
    if (!found.hasPlan() || found.objective() > known.optimum() + 1e-9) {
      found = auto(known.instance(), 30_000);
    }
    assertThat(found.hasPlan()).as(known.name()).isTrue();
    assertThat(found.objective())
        .as(known.name() + ": auto has " + found.plan())
        .isCloseTo(known.optimum(), within(1e-9));
  }

  private static void hasNoSolution(Formulation model, String name) {
    // Whether a ratio exists is no row of a model.
    if (!model.instance().uses(Feature.LOGISTIC_RATIO)) {
      assertThat(HIGHS.solve(model.mip(), PATIENT).status())
          .as(name + " in " + model.name())
          .isEqualTo(MipStatus.INFEASIBLE);
    }
  }

  /** At the optimal ratio, Dinkelbach's objective has the minimum 0. */
  private static void statesEveryRule(Formulation model, Case known) {
    String name = known.name() + " in " + model.name();
    boolean ratio = known.instance().uses(Feature.LOGISTIC_RATIO);
    if (ratio) {
      model.setRatio(known.optimum());
    }
    double minimum = ratio ? 0 : known.optimum();
    Assignment start = model.startFrom(known.best());
    assertThat(model.mip().firstViolation(start)).as(name).isEmpty();
    assertThat(start.value(model.mip().objective())).as(name).isCloseTo(minimum, within(NOISE));
    MipResult result = HIGHS.solve(model.mip(), PATIENT);
    assertThat(result.status()).as(name).isEqualTo(MipStatus.OPTIMAL);
    assertThat(result.objective()).as(name).isCloseTo(minimum, within(NOISE));
    assertThat(model.whyNoPlan(result.solution())).as(name).isEmpty();
    assertThat(known.objective(model.planFrom(result.solution()).orElseThrow()))
        .as(name)
        .isCloseTo(known.optimum(), within(NOISE));
  }

  private static void boundsHold(Case known) {
    Formulation model = new TwoIndexFormulation(known.instance());
    Assignment start = model.startFrom(known.best());
    assertThat(model.mip().firstViolation(start)).as(known.name()).isEmpty();
    Bound bound = new CuttingPlanes(HIGHS).bound(model, Budget.iterations(8));
    assertThat(bound.value()).as(known.name()).isLessThanOrEqualTo(known.optimum() + 1e-9);
    for (Cut cut : bound.bindingCuts()) {
      assertThat(start.value(model.expand(cut))).as(known.name()).isGreaterThan(-NOISE);
    }
    // Without a plan to start from, the tree has to find the optimum as well as prove it.
    BranchCutAndPrice tree =
        new BranchCutAndPrice(HIGHS)
            .withHeuristic((instance, budget, options) -> Result.builder(instance).build());
    assertThat(tree.bound(known.instance(), PATIENT).value())
        .as(known.name())
        .isCloseTo(known.optimum(), within(NOISE + 1e-6 * known.optimum()));
  }

  /** The methods' own tests cover the variants. */
  private static void othersServeOrRefuse(Case known) {
    Instance instance = known.instance();
    List<String> rules =
        Feature.beyond(Feature.VARIANTS, instance).stream().map(Feature::words).toList();
    if (rules.isEmpty()) {
      return;
    }
    for (Function<Instance, Formulation> model :
        List.<Function<Instance, Formulation>>of(ArchettiFormulation::new, RirpFormulation::new)) {
      assertThatThrownBy(() -> model.apply(instance))
          .isInstanceOf(UnsupportedInstanceException.class)
          .hasMessageContainingAll(rules.toArray(String[]::new));
    }
    for (String method : Methods.names().stream().filter(name -> !name.equals("auto")).toList()) {
      String name = known.name() + " by " + method;
      Result result;
      try {
        result = Methods.create(method, Map.of(), HIGHS).solve(instance, PATIENT);
      } catch (UnsupportedInstanceException refusal) {
        assertThat(refusal.getMessage()).as(name).containsAnyOf(rules.toArray(String[]::new));
        continue;
      }
      assertThat(result.hasPlan()).as(name).isTrue();
      assertThat(result.lowerBound().orElse(0)).as(name).isLessThan(known.optimum() + NOISE);
      if (result.status() == Status.OPTIMAL) {
        assertThat(result.objective()).as(name).isCloseTo(known.optimum(), within(NOISE));
      }
    }
  }

  private void plansComeBackFromFiles(Case known) {
    for (String ending : List.of("json", "txt", "csv", "sol")) {
      Path file = folder.resolve("plan." + ending);
      try {
        PlanFiles.write(file, known.instance(), known.best(), 0);
      } catch (UnsupportedInstanceException refusal) {
        assertThat(refusal).hasMessageContaining(Feature.VEHICLE_TYPES.words());
        continue;
      }
      Plan read = PlanFiles.read(file, known.instance());
      for (int day = 0; day < read.days(); day++) {
        assertThat(read.routes(day).stream().filter(route -> !route.isEmpty()))
            .as(known.name() + " as " + ending)
            .containsExactlyInAnyOrderElementsOf(known.best().routes(day));
      }
    }
  }

  private static List<Formulation> completeModels(Instance instance) {
    return List.of(
        new VehicleFlowFormulation(instance), PathFlowFormulation.overAllRoutes(instance));
  }

  private static Result auto(Instance instance, long iterations) {
    return new PopulationAnnealing().solve(instance, Budget.iterations(iterations));
  }
}
