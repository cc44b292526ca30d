package org.irpkit.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpkit.model.Budget;
import org.irpkit.model.Outcome;
import org.irpkit.model.SolveOptions;
import org.jspecify.annotations.Nullable;

/** An instance of either family, as the commands see it. */
public interface LoadedProblem {
  /** Its size and rules, in a line or two. */
  String description();

  int customers();

  int days();

  /** Refuses an unknown method or parameter as {@link #solve} would, without solving. */
  void requireMethod(String method, Map<String, String> settings);

  /** Runs a method. An unknown method or parameter is an {@link IllegalArgumentException}. */
  Solution solve(Request request);

  /** Reads and checks the plans in a file: one, or several in a DIMACS file with comments. */
  List<CheckedPlan> readPlans(Path path);

  /**
   * What to run.
   *
   * @param options the seed, threads and listener; the initial plan and the pool come from files
   * @param gap the percentage within which a proof ends the run
   */
  record Request(
      String method,
      Map<String, String> settings,
      MipSolverOption.Name mipSolver,
      Budget budget,
      SolveOptions options,
      @Nullable Path initial,
      @Nullable Path pool,
      @Nullable Double gap) {}

  /** What a run gave. There is a plan if the outcome says so. */
  record Solution(Outcome outcome, Optional<CheckedPlan> plan) {}
}
