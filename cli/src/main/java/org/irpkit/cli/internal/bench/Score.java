package org.irpkit.cli.internal.bench;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A run's result beside the value that it is measured against.
 *
 * @param reference the best-known value, or the campaign's own best where none were given
 */
record Score(Campaign.Entry entry, RunResult result, @Nullable BigDecimal reference) {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /**
   * In percent of the reference. Empty without a plan or a reference, or above a reference of 0.
   */
  OptionalDouble gap() {
    return result.objective() == null
        ? OptionalDouble.empty()
        : above(result.objective(), reference);
  }

  /** How far the plan lies above the run's own lower bound, in percent of the plan's objective. */
  OptionalDouble boundGap() {
    Double bound = result.lowerBound();
    return bound == null
        ? OptionalDouble.empty()
        : above(BigDecimal.valueOf(bound), result.objective()).stream().map(Math::abs).findAny();
  }

  /** How far a bound lies under the reference, in percent of it. */
  OptionalDouble under(OptionalDouble bound) {
    return bound.stream()
        .flatMap(value -> above(BigDecimal.valueOf(value), reference).stream())
        .map(gap -> -gap)
        .findAny();
  }

  /** Published values are rounded, so a plan must win by more than half of their last digit. */
  boolean isNewBest() {
    BigDecimal known = entry.bestKnown();
    BigDecimal objective = result.objective();
    return known != null
        && objective != null
        && objective.compareTo(known.subtract(known.ulp().multiply(HALF))) < 0;
  }

  /** A line of progress. */
  String describe() {
    BigDecimal objective = result.objective();
    String gap =
        gap().isEmpty() ? "" : String.format(Locale.ROOT, ", gap %.3f%%", gap().getAsDouble());
    return result.run().describe()
        + ": "
        + (objective == null
            ? (result.status() + ", " + result.message()).replaceFirst(", $", "")
            : String.format(
                Locale.ROOT, "%s in %.1f s%s", objective.toPlainString(), result.seconds(), gap))
        + (isNewBest() ? ", NEW BEST" : "");
  }

  private static OptionalDouble above(BigDecimal value, @Nullable BigDecimal base) {
    if (base == null || (base.signum() == 0 && value.signum() != 0)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        base.signum() == 0 ? 0 : 100 * value.subtract(base).doubleValue() / base.doubleValue());
  }
}
