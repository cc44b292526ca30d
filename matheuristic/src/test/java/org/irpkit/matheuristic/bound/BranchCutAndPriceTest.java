package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.internal.master.RouteMaster;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.Shortage;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Status;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.Variant;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.diagnosis.Diagnosis;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.formulation.VehicleFlowFormulation;
import org.irpkit.model.internal.Spelling;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.testing.Folders;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both trees against brute force and the MIP. They get no plan, and no help from a MIP solver. */
class BranchCutAndPriceTest {
  private static final Budget AMPLE = Budget.iterations(20_000);
  private static final long CASES = Long.getLong("irpkit.cases", 24);
  private static final BranchCutAndPrice TREE =
      new BranchCutAndPrice(MipSolvers.highs()).withHeuristic(ExactSolverTest.IDLE);

  private static Instance small() {
    return InstanceFiles.read(Folders.root().resolve("test-data/small.dat"));
  }

  private static List<MasterChoice> masters(Instance instance) {
    return RouteMaster.fits(instance)
        ? List.of(MasterChoice.ROUTES, MasterChoice.TWO_INDEX)
        : List.of(MasterChoice.TWO_INDEX);
  }

  private static void assertProves(Certificate proof, double optimum, String name) {
    assertThat(proof.result().status())
        .as(name)
        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(proof.stages()).as(name).noneMatch(stage -> stage.name().contains("MIP"));
    if (Double.isFinite(optimum)) {
      assertThat(proof.result().objective())
          .as(name)
          .isCloseTo(optimum, within(1e-6 * (1 + optimum)));
    }
  }

  @Test
  void agreesWithBruteForceOnEveryVariant() {
    for (long seed = 0; seed < 2 * CASES; seed++) {
      Instance instance = BruteForce.randomInstance(seed, 2, 3);
      double optimum = BruteForce.optimum(instance);
      for (MasterChoice master : masters(instance)) {
        assertProves(TREE.withMaster(master).bound(instance, AMPLE), optimum, seed + " " + master);
      }
    }
  }

  /** Every second case has no cuts, which leaves the work to branching. */
  @Test
  void agreesWithTheMipAndIsValidWheneverItIsStopped() {
    Set<MasterChoice> branched = new HashSet<>();
    LongStream plausible =
        LongStream.iterate(0, one -> one + 1).filter(BranchCutAndPriceTest::isPlausible);
    // The route root closes most cases, but not these.
    LongStream harder = LongStream.of(74, 82);
    for (long seed : LongStream.concat(harder, plausible.limit(CASES)).toArray()) {
      Instance instance = TinyInstances.random(seed, 4, 3, seed % 3 != 0);
      VehicleFlowFormulation model = new VehicleFlowFormulation(instance);
      MipResult solved = MipSolvers.highs().solve(model.mip(), Budget.seconds(600));
      double optimum = solved.hasSolution() ? solved.objective() : Double.POSITIVE_INFINITY;
      for (MasterChoice master : masters(instance)) {
        BranchCutAndPrice tree =
            TREE.withMaster(master).withFamilies(seed % 2 == 0 ? List.of() : CutFamilies.all());
        Certificate proof = tree.bound(instance, AMPLE);
        assertProves(proof, optimum, seed + " " + master);
        if (proof.nodes() > 4) {
          branched.add(master);
        }
        Budget part = Budget.iterations(proof.result().iterations() * (1 + seed % 3) / 4);
        assertThat(tree.bound(instance, part).value()).isLessThanOrEqualTo(optimum + 1e-6);
      }
    }
    assertThat(branched).hasSize(2);
  }

  private static boolean isPlausible(long seed) {
    return Diagnosis.of(TinyInstances.random(seed, 4, 3, true)).reasons().isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"ROUTES", "TWO_INDEX"})
  void severalThreadsProveTheSameOptimum(MasterChoice master) {
    BranchCutAndPrice tree = TREE.withMaster(master);
    Result alone = tree.solve(small(), AMPLE);
    Certificate together =
        tree.bound(small(), Budget.seconds(600), SolveOptions.DEFAULT.withThreads(3));
    assertProves(together, alone.objective(), master.name());
    assertThat(together.formulation()).isEqualTo(Spelling.of(master));
  }

  @Test
  void stopsAtTheGap() {
    BranchCutAndPrice tree = new BranchCutAndPrice(MipSolvers.highs());
    Result loose = tree.withGap(20).solve(small(), AMPLE);
    assertThat(loose.status()).isEqualTo(Status.FEASIBLE);
    assertThat(loose.lowerBound().orElseThrow()).isGreaterThanOrEqualTo(0.8 * loose.objective());
    assertThat(loose.notes()).isEmpty();
    assertThat(loose.iterations()).isLessThan(tree.solve(small(), AMPLE).iterations());
  }

  @Test
  void theRouteLpBeatsTheCompactOneAndItsDualsGiveItsValue() {
    for (Instance instance : List.of(small(), TinyInstances.random(11, 4, 3, false))) {
      RouteSolution lp = TREE.withFamilies(List.of()).relax(instance, AMPLE, SolveOptions.DEFAULT);
      TwoIndexFormulation model = lp.model();
      double value = lp.point().value(model.mip().objective());
      assertThat(lp.bound().converged()).isTrue();
      assertThat(lp.bound().value())
          .isCloseTo(value, within(1e-5 * value))
          .isGreaterThan(
              new CuttingPlanes(MipSolvers.highs())
                  .withFamilies(List.of())
                  .bound(instance, AMPLE)
                  .value());
      double dual = IntStream.range(0, lp.lots().size()).mapToDouble(lp::lotDual).sum();
      for (int site = 0; site <= instance.customers(); site++) {
        long level = instance.initialLevel(site);
        for (int day = 0; day < instance.days(); day++) {
          level += site == 0 ? instance.production(day) : -instance.demand(site, day);
          dual +=
              (instance.holdingCost(site) - (site == 0 ? lp.stockDual(day) : 0)) * (double) level;
          dual += site == 0 ? instance.vehicles() * lp.fleetDual(day) : lp.visitDual(site, day);
        }
      }
      assertThat(dual).isCloseTo(value, within(1e-5 * value));
      assertThat(
              lp.routes().stream()
                  .mapToDouble(part -> part.weight() * (double) part.route().load())
                  .sum())
          .isCloseTo(lp.point().value(model.delivered()), within(1e-5));
    }
  }

  @Test
  void takesAPricerAndABranchingRuleOfTheCallers() {
    AtomicLong paying = new AtomicLong();
    AtomicLong asked = new AtomicLong();
    BranchCutAndPrice tree =
        TREE.withMaster(MasterChoice.ROUTES)
            .withPricer(
                (problem, deadline) -> {
                  paying.addAndGet(problem.reducedCost(new int[] {1}) < 0 ? 1 : 0);
                  return List.of(new int[] {1}, new int[] {2, 1});
                })
            .withBranchingRule(
                (model, point) -> {
                  asked.incrementAndGet();
                  return List.of(model.routes(0), model.visits(1));
                });
    Instance instance = small();
    assertProves(tree.bound(instance, AMPLE), TREE.solve(instance, AMPLE).objective(), "own parts");
    assertThat(paying).hasPositiveValue();
    assertThat(asked).hasPositiveValue();
    assertThatThrownBy(
            () ->
                tree.withBranchingRule(
                        (model, point) -> List.of(model.routes(0).times(0.37).plus(0.001)))
                    .bound(instance, AMPLE))
        .hasMessageContaining("whole multiples of integer variables");
  }

  @Test
  void aCancellationInPricingLeavesAValidBound() {
    double optimum = TREE.solve(small(), AMPLE).objective();
    for (int calls : new int[] {1, 30, 90}) {
      Cancellation stop = new Cancellation();
      AtomicInteger left = new AtomicInteger(calls);
      Certificate stopped =
          TREE.withMaster(MasterChoice.ROUTES)
              .withPricer(
                  (problem, deadline) -> {
                    if (left.decrementAndGet() == 0) {
                      stop.cancel();
                    }
                    return List.of();
                  })
              .bound(small(), AMPLE.withCancellation(stop));
      assertThat(stopped.converged()).isFalse();
      assertThat(stopped.value()).isLessThan(optimum);
      assertThat(left.get()).isGreaterThan(-2 * small().days());
    }
  }

  @Test
  void theRouteMasterRefusesByNameWhatItDoesNotState() {
    Instance lost = small().withVariant(Variant.STANDARD.withShortage(Shortage.LOST_SALES, 5));
    assertThatThrownBy(() -> TREE.withMaster(MasterChoice.ROUTES).bound(lost, AMPLE))
        .isInstanceOf(UnsupportedInstanceException.class)
        .hasMessageContaining("routes cannot serve lost sales");
  }
}
