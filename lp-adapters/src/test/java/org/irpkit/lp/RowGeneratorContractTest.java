package org.irpkit.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.RowGenerator;
import org.irpkit.model.mip.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every back end promises of lazy rows and user cuts. */
class RowGeneratorContractTest {
  private static final Budget AMPLE = Budget.seconds(120);

  static List<String> integer() {
    return MipSolverContractTest.integer();
  }

  /** The heaviest independent set of a random graph, with none of its edges in the model. */
  private static final class IndependentSet {
    static final int SIZE = 14;

    final Mip mip = new Mip();
    final List<Constraint> edges = new ArrayList<>();
    final double optimum;

    IndependentSet(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] weights = random.ints(SIZE, 1, 30).toArray();
      mip.minimize(
          Expression.sum(0, SIZE, node -> mip.addBinary("x" + node).times(-weights[node])));
      List<Integer> pairs = new ArrayList<>();
      for (int one = 0; one < SIZE; one++) {
        for (int other = 0; other < one; other++) {
          if (random.nextInt(3) == 0) {
            edges.add(mip.variables().get(one).plus(mip.variables().get(other)).atMost(1));
            pairs.add(1 << one | 1 << other);
          }
        }
      }
      optimum =
          -IntStream.range(0, 1 << SIZE)
              .filter(set -> pairs.stream().noneMatch(pair -> (set & pair) == pair))
              .map(set -> IntStream.range(0, SIZE).map(at -> (set >> at & 1) * weights[at]).sum())
              .max()
              .orElseThrow();
    }

    /** A few at a time, so that the solver must keep asking. */
    List<Constraint> violated(Assignment point) {
      return edges.stream().filter(edge -> edge.isViolatedBy(point)).limit(6).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("integer")
  void reachesTheOptimumOfBruteForceFromAStartThatALazyRowForbids(String name) {
    for (long seed = 0; seed < 3; seed++) {
      IndependentSet problem = new IndependentSet(seed);
      Assignment all = new Assignment();
      problem.mip.variables().forEach(variable -> all.set(variable, 1));
      MipResult result =
          MipSolvers.named(name)
              .solve(problem.mip, problem::violated, AMPLE, MipOptions.DEFAULT.withStart(all));
      assertThat(result.status()).isEqualTo(MipStatus.OPTIMAL);
      assertThat(result.objective()).isCloseTo(problem.optimum, within(1e-6));
      assertThat(result.bound()).isCloseTo(problem.optimum, within(1e-4));
      assertThat(problem.violated(result.solution())).isEmpty();
      assertThat(problem.mip.rows()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("integer")
  void lazyRowsHoldInAnyUnitsAndCanLeaveNoSolution(String name) {
    Mip mip = new Mip();
    Variable open = mip.addBinary("open");
    Variable load = mip.addVariable("load", Domain.IMPLIED_INTEGER, 0, 9e10);
    mip.addRow(load.atMost(open.times(9e10)));
    mip.minimize(open.times(1e-9).minus(load.times(1e-19)));
    List<Constraint> rows = new ArrayList<>(List.of(load.atMost(4e10)));
    MipResult result = MipSolvers.named(name).solve(mip, whole -> rows, AMPLE, MipOptions.DEFAULT);
    assertThat(result.solution().value(load)).isCloseTo(4e10, within(0.01));
    rows.add(load.atLeast(5e10));
    assertThat(MipSolvers.named(name).solve(mip, whole -> rows, AMPLE, MipOptions.DEFAULT).status())
        .isEqualTo(MipStatus.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void theListenerHearsOnlyTrueSolutions(String name) {
    IndependentSet problem = new IndependentSet(7);
    List<Assignment> heard = new ArrayList<>();
    MipSolvers.named(name)
        .solve(problem.mip, problem::violated, AMPLE, MipOptions.DEFAULT.withListener(heard::add));
    assertThat(heard).isNotEmpty().allMatch(point -> problem.violated(point).isEmpty());
  }

  /** The slacks' sum is at least 0 by the LP, and the cut says 3. */
  private static RowGenerator slackCut(Mip mip, List<Integer> depths) {
    return new RowGenerator() {
      @Override
      public List<Constraint> lazyRows(Assignment whole) {
        return List.of();
      }

      @Override
      public List<Constraint> userCuts(Assignment point, int depth, Deadline deadline) {
        depths.add(depth);
        return List.of(mip.objective().atLeast(8));
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void aUserCutRaisesTheBoundAndScipAsksWithinItsTree(String name) {
    Mip mip = MipSolverContractTest.marketSplit(new Assignment());
    List<Integer> depths = new ArrayList<>();
    MipResult result =
        MipSolvers.named(name)
            .solve(mip, slackCut(mip, depths), Budget.iterations(5), MipOptions.DEFAULT);
    assertThat(result.bound()).isCloseTo(8, within(1e-5));
    assertThat(depths.stream().anyMatch(depth -> depth > 0)).isEqualTo(name.equals("scip"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void aVariableThatTheListedRowsWouldMakeWholeMayBeFractional(String name) {
    Mip mip = new Mip();
    Variable trucks = mip.addInteger("trucks", 0, 9);
    Variable load = mip.addContinuous("load", 0, 9);
    mip.addRow(load.atMost(trucks));
    mip.minimize(trucks.minus(load.times(3)));
    RowGenerator rows = whole -> List.of(load.atMost(2.5));
    assertThat(MipSolvers.named(name).solve(mip, rows, AMPLE, MipOptions.DEFAULT).objective())
        .isCloseTo(-4.5, within(1e-6));
  }

  @Test
  void scipNeedsNoSecondTree() {
    IndependentSet problem = new IndependentSet(1);
    MipResult result = new ScipSolver(problem::violated).solve(problem.mip, AMPLE);
    assertThat(result.objective()).isCloseTo(problem.optimum, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void symmetryRowsGiveWayToLazyRows(String name) {
    Mip mip = new Mip();
    Variable first = mip.addBinary("first");
    Variable second = mip.addBinary("second");
    mip.minimize(first.plus(second));
    Row order = mip.addRow(second.atMost(first));
    mip.declareSymmetryRows(List.of(order), List.of(List.of(first, second)));
    RowGenerator rows = whole -> List.of(second.atLeast(1));
    assertThat(MipSolvers.named(name).solve(mip, rows, AMPLE, MipOptions.DEFAULT).objective())
        .isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void aGeneratorsMistakeReachesTheCaller(String name) {
    Mip mip = new IndependentSet(1).mip;
    RowGenerator throwing =
        whole -> {
          throw new ArithmeticException("the user's fault");
        };
    assertThatThrownBy(() -> MipSolvers.named(name).solve(mip, throwing, AMPLE, MipOptions.DEFAULT))
        .isInstanceOf(ArithmeticException.class);
    RowGenerator foreign = whole -> List.of(new Mip().addBinary("stranger").atLeast(2));
    assertThatThrownBy(() -> MipSolvers.named(name).solve(mip, foreign, AMPLE, MipOptions.DEFAULT))
        .hasMessageContaining("belongs to another model");
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void aCancelledSolveKeepsItsStart(String name) {
    Assignment start = new Assignment();
    Mip mip = MipSolverContractTest.marketSplit(start);
    Cancellation cancellation = new Cancellation();
    int[] calls = {0};
    RowGenerator rows =
        whole -> {
          if (++calls[0] == 3) {
            cancellation.cancel();
          }
          return List.of();
        };
    MipResult result =
        MipSolvers.named(name)
            .solve(
                mip,
                rows,
                AMPLE.withCancellation(cancellation),
                MipOptions.DEFAULT.withStart(start));
    assertThat(result.status()).isEqualTo(MipStatus.FEASIBLE);
    assertThat(result.objective()).isLessThanOrEqualTo(start.value(mip.objective()));
  }
}
