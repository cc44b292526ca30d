package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.Irp;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.Shortage;
import org.irpkit.model.Status;
import org.irpkit.model.Variant;
import org.irpkit.model.testing.TinyInstances;

/** The default search finds what the exact method proves without its help. */
class AutoAgainstExactTest {
  private static Instance tiny(long seed) {
    return TinyInstances.random(seed, 4, 3, seed % 2 == 0);
  }

  private static void assertAgreement(Instance instance) {
    Result exact =
        new ExactSolver(MipSolvers.highs(), ExactSolverTest.IDLE)
            .solve(instance, Budget.iterations(1000));
    Result auto = Irp.solve(instance, Budget.iterations(30_000));
    assertThat(exact.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(auto.hasPlan()).isEqualTo(exact.hasPlan());
    if (exact.hasPlan()) {
      assertThat(auto.objective()).isCloseTo(exact.objective(), within(1e-9));
    }
    Statistics.collect(exact.hasPlan());
    Statistics.coverage(feasible -> feasible.check(true).count(count -> count >= 15));
  }

  @StatisticsReport(StatisticsReportMode.OFF)
  @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
  void withBackorders(@ForAll @LongRange(min = 1000, max = 1_000_000) long seed) {
    assertAgreement(
        tiny(seed).withVariant(Variant.STANDARD.withShortage(Shortage.BACKORDERS, 1 + seed % 20)));
  }

  @StatisticsReport(StatisticsReportMode.OFF)
  @Property(seed = "1", tries = 50, shrinking = ShrinkingMode.OFF)
  void withEndingStock(@ForAll @LongRange(min = 1000, max = 1_000_000) long seed) {
    Instance instance = tiny(seed);
    Random random = new Random(seed);
    Shortage rule = Shortage.values()[random.nextInt(Shortage.values().length)];
    Instance.Builder builder = instance.toBuilder().variant(Variant.STANDARD.withShortage(rule, 8));
    for (int customer = 1; customer <= instance.customers(); customer++) {
      long most = instance.maximumLevel(customer) - instance.demand(customer, instance.days() - 1);
      builder.replaceCustomer(
          customer, instance.site(customer).endingLevel(random.nextLong(most + 1)));
    }
    assertAgreement(builder.build());
  }
}
