package org.irpkit.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.MipStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a branch-cut-and-price tree needs of a warm LP. */
class LinearProgramContractTest {
  private static final Budget AMPLE = Budget.seconds(120);
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A fractional covering problem. Returns its costs. */
  private static double[] cover(LinearProgram lp, int rows, int columns) {
    SplittableRandom random = new SplittableRandom(1);
    IntStream.range(0, rows).forEach(row -> lp.addRow(1, INFINITY, new int[0], new double[0]));
    double[] costs = random.doubles(columns, 1, 2).toArray();
    for (double cost : costs) {
      int[] covered = random.ints(0, rows).distinct().limit(8).toArray();
      lp.addColumn(cost, 0, INFINITY, covered, random.doubles(8, 0.5, 1).toArray());
    }
    return costs;
  }

  private static double product(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(at -> first[at] * second[at]).sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "glop"})
  void removesColumnsAndMovesSides(String name) {
    try (LinearProgram lp = MipSolvers.named(name).newLinearProgram()) {
      int demand = lp.addRow(4, INFINITY, new int[0], new double[0]);
      for (int cost = 1; cost <= 4; cost++) {
        lp.addColumn(cost, 0, 3, new int[] {demand}, new double[] {1});
      }
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      lp.setBounds(1, 0, 2);
      lp.removeColumns(new int[] {0, 2});
      lp.setRowBounds(demand, 4.5, 9);
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      assertThat(lp.values()).containsExactly(new double[] {2, 2.5}, within(1e-9));
      assertThat(lp.duals()).containsExactly(new double[] {4}, within(1e-9));
      assertThatIllegalArgumentException().isThrownBy(() -> lp.removeColumns(new int[] {2}));
      assertThatIllegalArgumentException().isThrownBy(() -> lp.setRowBounds(0, 2, 1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "glop"})
  void provesInfeasibilityByARayThatPricesColumns(String name) {
    try (LinearProgram lp = MipSolvers.named(name).newLinearProgram()) {
      int x = lp.addColumn(1, 0, INFINITY, new int[0], new double[0]);
      int demand = lp.addRow(4, INFINITY, new int[] {x}, new double[] {1});
      lp.addRow(-INFINITY, 6, new int[] {x}, new double[] {2});
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.INFEASIBLE);
      assertThat(lp.ray()).containsExactly(new double[] {1, -0.5}, within(1e-9));
      int y = lp.addColumn(5, 0, INFINITY, new int[] {demand}, new double[] {1});
      assertThatIllegalStateException().isThrownBy(lp::ray);
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      lp.removeColumns(new int[] {y});
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.INFEASIBLE);
      assertThat(lp.ray()).containsExactly(new double[] {1, -0.5}, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "glop"})
  void aProgramWithoutColumnsObeysItsRows(String name) {
    try (LinearProgram lp = MipSolvers.named(name).newLinearProgram()) {
      lp.addRow(-1, 1, new int[0], new double[0]);
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      assertThat(lp.duals()).containsExactly(0);
      lp.addRow(-INFINITY, -2, new int[0], new double[0]);
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.INFEASIBLE);
      assertThat(lp.ray()).containsExactly(0, -1);
    }
  }

  @Test
  void aClaimOfInfeasibilityWithoutProofIsRetriedAndThenUnknown() {
    List<String> calls = new ArrayList<>();
    Simplex liar =
        new Simplex() {
          @Override
          public Ending solve(Deadline deadline, long pivotLimit) {
            calls.add("solve");
            return Ending.INFEASIBLE;
          }

          @Override
          public double[] values() {
            throw new AssertionError();
          }

          @Override
          public double[] duals() {
            throw new AssertionError();
          }

          @Override
          public double[] ray(Deadline deadline) {
            return new double[] {1};
          }

          @Override
          public void forget() {
            calls.add("forget");
          }
        };
    try (LinearProgram lp = new GuardedProgram(data -> liar)) {
      lp.addColumn(1, 0, 4, new int[0], new double[0]);
      lp.addRow(4, INFINITY, new int[] {0}, new double[] {1});
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.UNKNOWN);
      assertThat(calls).containsExactly("solve", "forget", "solve");
    }
  }

  @Test
  void aPivotLimitStopsTheDualSimplexBelowTheOptimumAndABasisComesBack() {
    try (LinearProgram lp = MipSolvers.highs().newLinearProgram()) {
      double[] costs = cover(lp, 100, 400);
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      double[] root = lp.values();
      LinearProgram.Basis basis = lp.basis();
      int[] used = IntStream.range(0, 200).filter(column -> root[column] > 0).toArray();
      Arrays.stream(used).forEach(column -> lp.setBounds(column, 0, 0));
      assertThat(lp.solve(Budget.iterations(5))).isEqualTo(MipStatus.UNKNOWN);
      assertThat(lp.pivots()).isEqualTo(5);
      assertThat(lp.hasSolution()).isTrue();
      double stopped = Arrays.stream(lp.duals()).sum();
      assertThat(product(costs, lp.values())).isCloseTo(stopped, within(1e-3));
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      assertThat(stopped).isStrictlyBetween(product(costs, root), product(costs, lp.values()));

      Arrays.stream(used).forEach(column -> lp.setBounds(column, 0, INFINITY));
      lp.addRow(0, INFINITY, new int[] {0}, new double[] {1});
      lp.addColumn(9, 0, 1, new int[] {0}, new double[] {1});
      lp.restore(basis);
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      assertThat(lp.pivots()).isZero();
      lp.removeRows(new int[] {100});
      assertThatIllegalArgumentException().isThrownBy(() -> lp.restore(basis));
    }
  }

  @Test
  void theBasicsOfOneProgramStartItsTwin() {
    try (LinearProgram first = MipSolvers.highs().newLinearProgram();
        LinearProgram twin = MipSolvers.highs().newLinearProgram()) {
      cover(first, 100, 400);
      cover(twin, 100, 400);
      assertThat(first.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      assertThat(first.pivots()).isPositive();
      assertThat(first.basics().cardinality()).isEqualTo(100);
      twin.startFrom(first.basics());
      assertThat(twin.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      assertThat(twin.pivots()).isZero();
    }
  }

  @Test
  void afterNewCostsThePrimalSimplexStaysFeasible() {
    try (LinearProgram lp = MipSolvers.highs().newLinearProgram()) {
      double[] costs = cover(lp, 100, 400);
      lp.solve(AMPLE);
      double[] old = lp.values();
      Arrays.setAll(costs, column -> 3 - costs[column]);
      IntStream.range(0, 400).forEach(column -> lp.setCost(column, costs[column]));
      double before = product(costs, old);
      assertThat(lp.solve(Budget.iterations(10))).isEqualTo(MipStatus.UNKNOWN);
      assertThat(Arrays.stream(lp.values()).min().orElseThrow()).isGreaterThan(-1e-4);
      assertThat(product(costs, lp.values())).isLessThan(before);
    }
  }

  @Test
  void aLongSolveIsCancelled() {
    try (LinearProgram lp = MipSolvers.highs().newLinearProgram()) {
      cover(lp, 4000, 12_000);
      Cancellation cancellation = new Cancellation();
      CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(cancellation::cancel);
      assertThat(lp.solve(AMPLE.withCancellation(cancellation))).isEqualTo(MipStatus.UNKNOWN);
      assertThat(lp.pivots()).isLessThan(4000);
      assertThat(lp.hasSolution()).isFalse();
    }
  }

  @Test
  void bothSolversAgreeAlongRandomChanges() {
    SplittableRandom random = new SplittableRandom(3);
    try (LinearProgram warm = MipSolvers.highs().newLinearProgram();
        LinearProgram cold = MipSolvers.glop().newLinearProgram()) {
      cover(cold, 12, 20);
      List<Double> costs = new ArrayList<>(Arrays.stream(cover(warm, 12, 20)).boxed().toList());
      int infeasible = 0;
      for (int step = 0; step < 200; step++) {
        int column = random.nextInt(costs.size());
        int row = random.nextInt(12);
        double value = random.nextDouble(0.5, 2);
        int[] rows = random.ints(0, 12).distinct().limit(2).toArray();
        Consumer<LinearProgram> change =
            switch (step % 5) {
              case 0 -> {
                costs.add(value);
                yield lp -> lp.addColumn(value, 0, INFINITY, rows, new double[] {1, value});
              }
              case 1 -> {
                costs.remove(column);
                yield lp -> lp.removeColumns(new int[] {column});
              }
              case 2 -> lp -> lp.setBounds(column, 0, value / 2);
              case 3 -> lp -> lp.setRowBounds(row, value / 2, 2 * value);
              default -> {
                costs.set(column, value);
                yield lp -> lp.setCost(column, value);
              }
            };
        change.accept(warm);
        change.accept(cold);
        MipStatus status = warm.solve(AMPLE);
        assertThat(status).isEqualTo(cold.solve(AMPLE)).isNotEqualTo(MipStatus.UNKNOWN);
        if (status == MipStatus.OPTIMAL) {
          double[] prices = costs.stream().mapToDouble(Double::doubleValue).toArray();
          assertThat(product(prices, warm.values()))
              .isCloseTo(product(prices, cold.values()), within(1e-6));
        } else {
          infeasible++;
        }
      }
      assertThat(infeasible).isBetween(1, 199);
    }
  }
}
