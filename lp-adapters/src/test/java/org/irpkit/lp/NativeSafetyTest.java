package org.irpkit.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither misuse, nor cancellation, nor overlapping solves harm the JVM or each other. */
class NativeSafetyTest {
  private static final Budget AMPLE = Budget.seconds(120);

  /** Solves per thread. Raise it with -Dirpkit.solves=N for a stress test. */
  private static final int SOLVES = Integer.getInteger("irpkit.solves", 8);

  @Test
  void solvesOverlapAndAreCancelledAtAnyMoment() throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Callable<Void>> jobs =
        IntStream.range(0, 4).<Callable<Void>>mapToObj(seed -> () -> solveMany(seed)).toList();
    for (Future<Void> job : threads.invokeAll(jobs)) {
      job.get();
    }
    threads.shutdown();
  }

  private static Void solveMany(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> names = MipSolverContractTest.integer();
    for (int solve = 0; solve < SOLVES; solve++) {
      MipSolver solver = MipSolvers.named(names.get((seed / 2 + solve) % names.size()));
      Assignment start = new Assignment();
      Mip hard = MipSolverContractTest.marketSplit(start);
      Cancellation cancellation = new Cancellation();
      long microseconds = (long) Math.pow(10, random.nextDouble(2.5, 5));
      CompletableFuture.delayedExecutor(microseconds, TimeUnit.MICROSECONDS)
          .execute(cancellation::cancel);
      MipResult cancelled =
          solver.solve(hard, start, Budget.seconds(0.15).withCancellation(cancellation));
      assertThat(cancelled.status()).as(solver.name()).isEqualTo(MipStatus.FEASIBLE);
      assertThat(cancelled.objective()).isBetween(5.0, start.value(hard.objective()));

      int least = random.nextInt(100);
      Mip easy = new Mip();
      Variable x = easy.addInteger("x", 0, 100);
      easy.addRow(x.times(2).atLeast(2 * least - 1));
      easy.minimize(x);
      assertThat(solver.solve(easy, AMPLE).objective()).isCloseTo(least, within(1e-6));
      try (LinearProgram lp = solver.newLinearProgram()) {
        lp.addColumn(1, 0, 100, new int[0], new double[0]);
        lp.addRow(least, 100, new int[] {0}, new double[] {1});
        assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
        assertThat(lp.values()[0]).isCloseTo(least, within(1e-6));
      }
    }
    return null;
  }

  @Test
  void aListenersExceptionReachesTheCaller() {
    MipOptions options =
        MipOptions.DEFAULT.withListener(
            solution -> {
              throw new ArithmeticException("the user's fault");
            });
    Mip mip = MipSolverContractTest.marketSplit(new Assignment());
    assertThatThrownBy(() -> MipSolvers.highs().solve(mip, AMPLE, options))
        .hasMessage("the user's fault");
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "glop"})
  void aLinearProgramRefusesMisuseAndStaysUsable(String name) {
    LinearProgram lp = MipSolvers.named(name).newLinearProgram();
    int[] first = {0};
    double[] one = {1};
    lp.addColumn(1, 0, 10, new int[0], new double[0]);
    lp.addRow(4, 10, first, one);
    lp.addRow(2, 10, first, one);
    assertThatIllegalStateException().isThrownBy(lp::values);
    List<Runnable> mistakes =
        List.of(
            () -> lp.addRow(0, 1, new int[] {1}, one),
            () -> lp.addRow(0, 1, new int[] {0, 0}, new double[] {1, 1}),
            () -> lp.addRow(0, 1, first, new double[0]),
            () -> lp.addRow(0, 1, first, new double[] {Double.NaN}),
            () -> lp.addColumn(1, 0, 1, new int[] {-1}, one),
            () -> lp.removeRows(new int[] {1, 0}),
            () -> lp.removeRows(new int[] {2}),
            () -> lp.setCost(1, 0),
            () -> lp.setBounds(0, 0, Double.NaN));
    mistakes.forEach(mistake -> assertThatIllegalArgumentException().isThrownBy(mistake::run));
    assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
    assertThat(lp.values()).containsExactly(new double[] {4}, within(1e-9));

    lp.removeRows(first);
    assertThatIllegalStateException().isThrownBy(lp::duals);
    lp.close();
    lp.close();
    assertThatIllegalStateException().isThrownBy(() -> lp.solve(AMPLE));
  }
}
