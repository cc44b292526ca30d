package org.irpkit.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.irpkit.model.mip.Expression.sum;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipSolver.Feature;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every back end promises. */
class MipSolverContractTest {
  private static final Budget AMPLE = Budget.seconds(120);
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static List<String> all() {
    return MipSolvers.names();
  }

  static List<String> integer() {
    return all().stream()
        .filter(name -> MipSolvers.named(name).supports(Feature.INTEGER_VARIABLES))
        .toList();
  }

  /** Market split with slacks: any point is a solution, and a proof takes years. */
  static Mip marketSplit(Assignment start) {
    SplittableRandom random = new SplittableRandom(1);
    Mip mip = new Mip();
    List<Variable> chosen =
        IntStream.range(0, 70).mapToObj(item -> mip.addBinary("x" + item)).toList();
    Expression.Builder misses = Expression.builder().add(5);
    for (int market = 0; market < 8; market++) {
      Variable under = mip.addInteger("under" + market, 0, 10_000);
      Variable over = mip.addInteger("over" + market, 0, 10_000);
      Expression share = sum(0, chosen.size(), item -> chosen.get(item).times(random.nextInt(100)));
      mip.addRow(share.plus(under).minus(over).equalTo(1700));
      misses.add(under).add(over);
      start.set(under, 1700);
    }
    mip.minimize(misses.build());
    return mip;
  }

  @ParameterizedTest
  @MethodSource("all")
  void findsTheOptimumWithItsConstant(String name) {
    MipSolver solver = MipSolvers.named(name);
    Mip mip = new Mip();
    Variable x = mip.addInteger("x", 0, 10);
    Variable y = mip.addInteger("y", 0, 10);
    mip.addRow(x.times(6).plus(y.times(4)).atMost(24));
    mip.addRow(x.plus(y.times(2)).between(1, 6));
    mip.minimize(x.times(-5).minus(y.times(4)).plus(100.5));
    boolean integer = solver.supports(Feature.INTEGER_VARIABLES);
    MipResult result = solver.solve(integer ? mip : mip.relaxation(), AMPLE);
    assertThat(result.status()).isEqualTo(MipStatus.OPTIMAL);
    assertThat(result.objective()).isCloseTo(integer ? 80.5 : 79.5, within(1e-6));
    assertThat(result.bound()).isCloseTo(result.objective(), within(1e-4));
    assertThat(result.solution().value(x)).isCloseTo(integer ? 4 : 3, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("all")
  void provesInfeasibility(String name) {
    Mip mip = new Mip();
    Variable x = mip.addVariable("x", Domain.IMPLIED_INTEGER, 0, 3);
    Variable y =
        mip.addVariable("y", Domain.IMPLIED_INTEGER, 0, name.equals("cp-sat") ? 9 : INFINITY);
    mip.addRow(x.minus(y).atLeast(4));
    mip.minimize(y.times(-1));
    assertThat(MipSolvers.named(name).solve(mip, AMPLE).status()).isEqualTo(MipStatus.INFEASIBLE);
  }

  @ParameterizedTest
  @MethodSource("all")
  void recognisesAnUnboundedModel(String name) {
    MipSolver solver = MipSolvers.named(name);
    Mip mip = new Mip();
    Variable x = mip.addInteger("x", 0, INFINITY);
    Variable y = mip.addInteger("y", 0, INFINITY);
    mip.addRow(x.minus(y).atMost(4));
    mip.minimize(x.times(-1));
    if (name.equals("cp-sat")) {
      assertThatThrownBy(() -> solver.solve(mip, AMPLE))
          .hasMessageContaining("cp-sat needs finite bounds");
    } else {
      Mip model = solver.supports(Feature.INTEGER_VARIABLES) ? mip : mip.relaxation();
      assertThat(solver.solve(model, AMPLE).status()).isEqualTo(MipStatus.UNBOUNDED);
    }
  }

  @ParameterizedTest
  @MethodSource("integer")
  void keepsIncumbentAndBoundAtATimeLimit(String name) throws InterruptedException {
    Mip mip = marketSplit(new Assignment());
    MipResult result = MipResult.unknown(-INFINITY);
    // On a loaded machine a short limit may pass before a first solution, and CBC, which counts
    // processor time, overruns a long one. So the limits go round.
    for (int attempt = 0;
        attempt < 21 && !(result.hasSolution() && result.bound() > 0);
        attempt++) {
      awaitAbandonedSolves();
      result = MipSolvers.named(name).solve(mip, Budget.seconds(0.1 * (1 << (attempt % 7))));
    }
    assertThat(result.status()).isEqualTo(MipStatus.FEASIBLE);
    assertThat(mip.firstViolation(result.solution())).isEmpty();
    assertThat(result.bound()).isBetween(5 - 1e-6, result.objective() - 0.5);
  }

  /** CBC solves one model at a time. */
  private static void awaitAbandonedSolves() throws InterruptedException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("irpkit-mip")) {
        thread.join(30_000);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("integer")
  void provesAStartOptimalThatItCouldNotFind(String name) {
    SplittableRandom random = new SplittableRandom(2);
    Mip mip = new Mip();
    Assignment start = new Assignment();
    for (int item = 0; item < 60; item++) {
      start.set(mip.addBinary("x" + item), random.nextInt(2));
    }
    for (int market = 0; market < 7; market++) {
      Expression share = sum(0, 60, item -> mip.variables().get(item).times(random.nextInt(100)));
      mip.addRow(share.equalTo(start.value(share)));
    }
    // To CBC a start is only a cutoff, so it cannot finish.
    boolean cutoff = name.equals("cbc");
    MipResult result =
        MipSolvers.named(name).solve(mip, start, cutoff ? Budget.seconds(0.2) : AMPLE);
    assertThat(result.status()).isEqualTo(cutoff ? MipStatus.FEASIBLE : MipStatus.OPTIMAL);
    assertThat(mip.firstViolation(result.solution())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("integer")
  void returnsWhenCancelledAndKeepsTheStart(String name) throws Exception {
    Assignment start = new Assignment();
    Mip mip = marketSplit(start);
    Cancellation cancellation = new Cancellation();
    // CBC computes on until its time limit, so it gets a short one.
    Budget budget =
        Budget.seconds(name.equals("cbc") ? 2 : INFINITY).withCancellation(cancellation);
    ExecutorService executor = Executors.newSingleThreadExecutor();
    Future<MipResult> running =
        executor.submit(() -> MipSolvers.named(name).solve(mip, start, budget));
    Thread.sleep(200);
    cancellation.cancel();
    MipResult result = running.get(60, TimeUnit.SECONDS);
    executor.shutdown();
    assertThat(result.status()).isEqualTo(MipStatus.FEASIBLE);
    assertThat(result.objective()).isLessThanOrEqualTo(start.value(mip.objective()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void stopsAtANodeLimit(String name) {
    Assignment start = new Assignment();
    MipResult result =
        MipSolvers.named(name).solve(marketSplit(start), start, Budget.iterations(2));
    assertThat(result.status()).isEqualTo(MipStatus.FEASIBLE);
    assertThat(result.bound()).isCloseTo(5, within(1e-6));
    assertThat(result.nodes()).isBetween(1L, 3L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void reportsImprovingSolutions(String name) {
    Mip mip = marketSplit(new Assignment());
    List<Double> heard = new ArrayList<>();
    MipOptions options =
        MipOptions.DEFAULT.withListener(point -> heard.add(point.value(mip.objective())));
    MipResult result = MipSolvers.named(name).solve(mip, Budget.iterations(2), options);
    assertThat(heard).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(heard.get(heard.size() - 1)).isCloseTo(result.objective(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "glop"})
  void solvesAgainAfterRowsAndColumnsChange(String name) {
    try (LinearProgram lp = MipSolvers.named(name).newLinearProgram()) {
      int x = lp.addColumn(2, 0, 10, new int[0], new double[0]);
      int demand = lp.addRow(4, INFINITY, new int[] {x}, new double[] {1});
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      assertThat(lp.duals()).containsExactly(new double[] {2}, within(1e-9));

      int y = lp.addColumn(1, 0, 10, new int[] {demand}, new double[] {1});
      int limit = lp.addRow(-INFINITY, 3, new int[] {y}, new double[] {1});
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      assertThat(lp.values()).containsExactly(new double[] {1, 3}, within(1e-9));
      assertThat(lp.duals()).containsExactly(new double[] {2, -1}, within(1e-9));

      lp.setBounds(x, 0, 0);
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.INFEASIBLE);
      lp.removeRows(new int[] {limit});
      lp.setCost(y, -1);
      assertThat(lp.solve(AMPLE)).isEqualTo(MipStatus.OPTIMAL);
      assertThat(lp.values()).containsExactly(new double[] {0, 10}, within(1e-9));
    }
  }

  @Test
  void refusesByName() {
    Mip mip = marketSplit(new Assignment());
    assertThatThrownBy(() -> MipSolvers.glop().solve(mip, AMPLE))
        .hasMessage("glop has no integer variables; use highs");
    assertThatThrownBy(() -> MipSolvers.cpSat().solve(mip.relaxation(), AMPLE))
        .hasMessage("cp-sat has no continuous variables; use highs");
    assertThatThrownBy(() -> MipSolvers.cbc().solve(mip, Budget.iterations(1)))
        .hasMessage("cbc has no node limit; use highs");
    assertThatThrownBy(
            () -> MipSolvers.cbc().solve(mip, AMPLE, MipOptions.DEFAULT.withListener(point -> {})))
        .hasMessage("cbc does not report improving solutions; use highs");
    assertThatThrownBy(() -> MipSolvers.named("cplex")).hasMessageContaining("highs, scip, cbc");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void nativeOutputIsMutedUntilTheLastSolveEnds() {
    Function fileno = NativeLibrary.getProcess().getFunction("fileno");
    IntSupplier descriptor =
        () -> fileno.invokeInt(new Object[] {NativeOutput.stream().getPointer(0)});
    Runnable first = NativeOutput.mute();
    Runnable second = NativeOutput.mute();
    first.run();
    assertThat(descriptor.getAsInt()).isNotEqualTo(1);
    second.run();
    assertThat(descriptor.getAsInt()).isEqualTo(1);
  }

  /**
   * A knapsack whose first solutions are not its best. Returns the least objective, by recursion.
   */
  private static double knapsack(Mip mip, double weightUnit, double costUnit) {
    SplittableRandom random = new SplittableRandom(5);
    int[] best = new int[501];
    Expression.Builder weight = Expression.builder();
    Expression.Builder cost = Expression.builder().add(2000 * costUnit);
    for (int item = 0; item < 24; item++) {
      int size = random.nextInt(20, 70);
      int value = size + random.nextInt(8, 13);
      Variable chosen = mip.addBinary("x" + item);
      weight.add(size * weightUnit, chosen);
      cost.add(-value * costUnit, chosen);
      for (int room = 500; room >= size; room--) {
        best[room] = Math.max(best[room], best[room - size] + value);
      }
    }
    Variable load = mip.addVariable("load", Domain.IMPLIED_INTEGER, 0, 500 * weightUnit);
    mip.addRow(weight.build().equalTo(load));
    mip.minimize(cost.build());
    return (2000 - best[500]) * costUnit;
  }

  @ParameterizedTest
  @MethodSource("integer")
  void provesTheSameOptimumInAnyUnits(String name) {
    for (double[] units : new double[][] {{1, 1}, {1e9, 1e-11}, {1e6, 1e14}}) {
      Mip mip = new Mip();
      double optimum = knapsack(mip, units[0], units[1]);
      MipResult result = MipSolvers.named(name).solve(mip, AMPLE);
      assertThat(result.status()).isEqualTo(MipStatus.OPTIMAL);
      assertThat(result.objective()).isCloseTo(optimum, within(1e-7 * optimum));
      assertThat(result.bound()).isCloseTo(optimum, within(1e-6 * optimum));
      assertThat(mip.firstViolation(result.solution())).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("integer")
  void smallCostsCountBesideHugeOnesThatNoSolutionPays(String name) {
    Mip mip = new Mip();
    double optimum = knapsack(mip, 1, 1e-9);
    Expression closed = sum(0, 60, road -> mip.addBinary("closed" + road));
    mip.minimize(mip.objective().plus(closed.times(1e12)));
    MipResult result = MipSolvers.named(name).solve(mip, AMPLE);
    assertThat(result.status()).isEqualTo(MipStatus.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1e-7 * optimum));
  }

  @ParameterizedTest
  @MethodSource("integer")
  void stopsAtTheRelativeGap(String name) {
    Mip mip = marketSplit(new Assignment());
    mip.minimize(mip.objective().plus(10_000));
    MipResult result =
        MipSolvers.named(name).solve(mip, AMPLE, MipOptions.DEFAULT.withRelativeGap(0.25));
    assertThat(result.status()).isEqualTo(MipStatus.OPTIMAL);
    assertThat(result.bound()).isBetween(0.749 * result.objective(), 10_005 + 1e-6);
  }
}
