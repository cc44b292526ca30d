package org.irpkit.cli.internal.bench;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  RunResult {
    Objects.requireNonNull(run, "run");
    Objects.requireNonNull(status, "status");
    Objects.requireNonNull(message, "message");
    Objects.requireNonNull(machine, "machine");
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

  boolean failed() {
    return status.equals(FAILED);
  }
}
