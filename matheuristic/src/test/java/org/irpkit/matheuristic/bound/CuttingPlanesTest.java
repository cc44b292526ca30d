package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;
import org.irpkit.model.Instance;
import org.irpkit.model.RoutePool;
import org.irpkit.model.Shortage;
import org.irpkit.model.Site;
import org.irpkit.model.Variant;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.cut.Inequalities;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.irpkit.model.formulation.RirpFormulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.testing.Folders;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The loop: its pricing, its stops and its refusals. */
class CuttingPlanesTest {
  private static final Instance MEDIUM =
      InstanceFiles.read(Folders.root().resolve("test-data/medium.dat"));
  private final CuttingPlanes loop = new CuttingPlanes(MipSolvers.highs());

  @Test
  void thePricedLpEqualsTheWholeLpWithItsBindingCuts() {
    Instance instance =
        TinyInstances.random(4, 16, 2, false)
            .withVariant(Variant.STANDARD.withShortage(Shortage.LOST_SALES, 30));
    Formulation model = new TwoIndexFormulation(instance);
    Bound bound =
        loop.withFamilies(CutFamilies.all().subList(0, 4)).bound(model, Budget.iterations(500));
    assertThat(bound.converged()).isTrue();
    assertThat(bound.value()).isGreaterThan(bound.relaxation());
    bound.bindingCuts().forEach(model::add);
    assertThat(MipSolvers.highs().solve(model.mip().relaxation(), Budget.seconds(60)).objective())
        .isCloseTo(bound.value(), within(1e-5));
  }

  @Test
  void aBoundHoldsWhileColumnsAreStillMissing() {
    // Two clusters, of which only the first is near the supplier: the trips between them must be
    // priced in.
    Instance.Builder builder =
        Instance.builder().days(1).fleet(1, 100).supplier(Site.supplier(100).at(0, 0));
    for (int customer = 0; customer < 16; customer++) {
      builder.customer(Site.customer(1, 1).at(1000 * (1 + customer % 2), 10 * customer));
    }
    Instance line = builder.build();
    List<Double> heard = new ArrayList<>();
    Bound bound =
        loop.withListener(step -> heard.add(step.lowerBound().orElseThrow()))
            .bound(line, Budget.iterations(200));
    double optimum =
        new ExactSolver(MipSolvers.highs()).solve(line, Budget.iterations(200)).objective();
    assertThat(heard).isSorted().allMatch(value -> value <= optimum + 1e-6);
    assertThat(bound.value()).isCloseTo(optimum, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"S_abs1n5_3_H3, 2061.27", "S_abs2n5_3_L3, 1561.07", "S_abs1n15_2_H3, 4802.57"})
  void aTightBoundDoesNotPassTheOptimumInItsLastDigits(String name, double optimum) {
    Instance instance = InstanceFiles.read(Folders.benchmark("dimacs/" + name + ".dat"));
    assertThat(loop.bound(instance, Budget.iterations(500)).value())
        .isBetween(optimum - 1e-6, optimum);
  }

  @Test
  void anIterationLimitFixesTheResultAndEveryFamilyIsAccountedFor() {
    Bound bound = loop.bound(MEDIUM, Budget.iterations(16));
    assertThat(bound.converged()).isFalse();
    assertThat(bound.rounds()).isEqualTo(16);
    assertThat(loop.bound(MEDIUM, Budget.iterations(16)).value()).isEqualTo(bound.value());
    assertThat(bound.families())
        .extracting(Bound.Contribution::bound)
        .isSorted()
        .endsWith(bound.value());
    assertThat(bound.families().stream().mapToLong(Bound.Contribution::binding).sum())
        .isEqualTo(bound.bindingCuts().size());
  }

  @Test
  void cancellationKeepsTheBoundSoFar() {
    Cancellation cancellation = new Cancellation();
    Bound bound =
        loop.withListener(step -> cancellation.cancel())
            .bound(MEDIUM, Budget.seconds(600).withCancellation(cancellation));
    assertThat(bound.rounds()).isEqualTo(1);
    assertThat(bound.converged()).isFalse();
    assertThat(bound.value()).isEqualTo(loop.bound(MEDIUM, Budget.iterations(1)).value());
    assertThat(loop.bound(MEDIUM, Budget.seconds(0)).value()).isBetween(0.0, bound.value());
  }

  @Test
  void aUsersFamilyMayNameTripsThatTheLpLacks() {
    TwoIndexFormulation model = new TwoIndexFormulation(MEDIUM);
    int far =
        IntStream.rangeClosed(2, 20)
            .boxed()
            .max(Comparator.comparingDouble(other -> MEDIUM.distance(1, other)))
            .orElseThrow();
    Inequalities detour =
        new Inequalities("detour", any -> List.of(model.trip(1, far, 2).atLeast(1)));
    Bound bound = loop.withFamilies(List.of(detour)).bound(model, Budget.iterations(50));
    detour.addTo(model);
    assertThat(bound.value()).isGreaterThan(bound.relaxation());
    assertThat(bound.value())
        .isCloseTo(
            MipSolvers.highs().solve(model.mip().relaxation(), Budget.seconds(60)).objective(),
            within(1e-5));
  }

  @Test
  void aPartialPoolGivesNoBound() {
    RoutePool pool = new RoutePool(MEDIUM, 10);
    pool.add(new int[] {1, 2}, "test");
    assertThatThrownBy(() -> loop.bound(new PathFlowFormulation(MEDIUM, pool), Budget.seconds(1)))
        .hasMessageContaining("no lower bound");
    assertThatThrownBy(
            () ->
                loop.bound(
                    new RirpFormulation(MEDIUM, (from, to) -> from + to != 3), Budget.seconds(1)))
        .hasMessageContaining("no lower bound");
  }
}
