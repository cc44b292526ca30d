package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.cut.Separator;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipResult;

/** No cut removes a feasible plan. */
class CutValidityTest {
  /** Keeps every cut that a family proposes, violated or not. */
  private record Recording(CutFamily family, List<Cut> cuts) implements CutFamily {
    @Override
    public String name() {
      return family.name();
    }

    @Override
    public Separator separatorFor(Formulation model) {
      Separator separator = family.separatorFor(model);
      return (point, deadline) -> {
        List<Cut> found = separator.separate(point, deadline);
        cuts.addAll(found);
        return found;
      };
    }
  }

  private static List<Recording> separate(Formulation model) {
    List<Recording> families = new ArrayList<>();
    for (CutFamily family : CutFamilies.all()) {
      // Alone, a family meets points that the others would have cut off.
      Recording recording = new Recording(family, new ArrayList<>());
      new CuttingPlanes(MipSolvers.highs())
          .withFamilies(List.of(recording))
          .bound(
              model,
              Budget.iterations(model.instance().variant().objective() == Objective.COST ? 3 : 7));
      families.add(recording);
    }
    new CuttingPlanes(MipSolvers.highs())
        .withFamilies(families)
        .bound(model, Budget.iterations(12));
    return families;
  }

  @StatisticsReport(StatisticsReportMode.OFF)
  @Property(seed = "1", tries = 60)
  void randomPlansSatisfyEveryCut(@ForAll @LongRange(min = 1000, max = 1_000_000) long seed) {
    Instance instance = BruteForce.randomInstance(seed, 4, seed % 2 == 0 ? 4 : 8);
    List<Plan> plans = BruteForce.randomPlans(instance, seed, 40);
    if (!plans.isEmpty()) {
      List<Formulation> models = FormulationTest.all(instance);
      Formulation model = models.get((int) (seed / 7 % models.size()));
      List<Assignment> starts = plans.stream().map(model::startFrom).toList();
      for (Recording family : separate(model)) {
        for (Cut cut : family.cuts()) {
          Expression side = model.expand(cut);
          assertThat(starts.stream().mapToDouble(start -> start.value(side)).min().orElseThrow())
              .as("%s: %s", family.name(), side)
              .isGreaterThan(-1e-6);
          Statistics.collect(family.name());
        }
      }
    }
    Statistics.coverage(
        seen ->
            CutFamilies.all()
                .forEach(family -> seen.check(family.name()).count(count -> count >= 20)));
  }

  @StatisticsReport(StatisticsReportMode.OFF)
  @Property(seed = "1", tries = 40)
  void evenThePlanThatAMipPicksAgainstACutSatisfiesIt(
      @ForAll @LongRange(min = 1000, max = 1_000_000) long seed) {
    Instance instance = BruteForce.randomInstance(seed, 3, seed % 4 == 0 ? 7 : 4);
    TwoIndexFormulation model = new TwoIndexFormulation(instance);
    List<Recording> families = separate(model);
    Mip mip = model.mip().copy();
    new LoadFlow(model, mip);
    Random random = new Random(seed);
    for (Recording family : families) {
      if (!family.cuts().isEmpty()
          && Set.of("lot-sizing", "rounded-capacity").contains(family.name())) {
        Expression side = model.expand(family.cuts().get(random.nextInt(family.cuts().size())));
        mip.minimize(side);
        MipResult worst = MipSolvers.highs().solve(mip, Budget.iterations(30));
        if (worst.hasSolution()) {
          Plan plan = model.planFrom(worst.solution()).orElseThrow();
          double slack = model.startFrom(plan).value(side);
          assertThat(slack).as("%s: %s", family.name(), side).isGreaterThan(-1e-6);
          Statistics.collect(slack < 1e-6);
        }
      }
    }
    Statistics.coverage(tight -> tight.check(true).count(count -> count >= 20));
  }
}
