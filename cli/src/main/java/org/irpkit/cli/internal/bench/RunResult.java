package org.irpkit.cli.internal.bench;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What one run gave.
 *
 * @param status a solver's status in lower case, or {@link #FAILED}
 * @param objective the checker's value of the plan as it was read back from its file
 * @param message why the run failed, or the solver's notes
 * @param progress pairs of seconds and best objective so far
 */
record RunResult(
    Campaign.Run run,
    String status,
    @Nullable BigDecimal objective,
    @Nullable Double lowerBound,
    double seconds,
    long iterations,
    @Nullable String plan,
    String message,
    Map<String, Double> statistics,
    List<List<Double>> progress,
    Machine machine,
    String finished) {

  static final String FAILED = "failed";

  /** The statistics by which formulations are compared. */
  static final String ROOT_BOUND = "root_bound";

  static final String NODES = "nodes";

  RunResult {
    Objects.requireNonNull(run, "run");
    Objects.requireNonNull(status, "status");
    Objects.requireNonNull(message, "message");
    Objects.requireNonNull(machine, "machine");
    statistics = Objects.requireNonNullElse(statistics, Map.of());
  }

  static RunResult failure(Campaign.Run run, double seconds, String cause) {
    return new RunResult(
        run,
        FAILED,
        null,
        null,
        toMilliseconds(seconds),
        0,
        null,
        cause,
        Map.of(),
        List.of(),
        Machine.current(),
        now());
  }

  static double toMilliseconds(double seconds) {
    return Math.rint(seconds * 1e3) / 1e3;
  }

  static String now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  }

  OptionalDouble statistic(String name) {
    return finite(statistics.get(name));
  }

  OptionalDouble bound() {
    return finite(lowerBound);
  }

  private static OptionalDouble finite(@Nullable Double value) {
    return value == null || !Double.isFinite(value)
        ? OptionalDouble.empty()
        : OptionalDouble.of(value);
  }

  boolean isProven() {
    return status.equals("optimal") || status.equals("infeasible");
  }

  boolean failed() {
    return status.equals(FAILED);
  }
}
