package org.irpkit.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.irpkit.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The lower bounds that a run was given, and which of them stand. An infinite one says that there
 * is no plan. A solver's word stands only within the {@link DataRange}, and no bound stands against
 * a checked plan. Not thread-safe.
 */
public final class Claims {
  /** Relative. A bound this near to a plan proves it optimal, from either side. */
  public static final double TOLERANCE = 1e-6;

  private final Instance instance;
  private double checked = Double.NEGATIVE_INFINITY;
  private double asserted = Double.NEGATIVE_INFINITY;
  private @Nullable String doubt;

  public Claims(Instance instance) {
    this.instance = instance;
  }

  /** Records a bound that our own code has proven, as from an LP's duals or its ray. */
  public void addChecked(double bound) {
    checked = bound > checked ? bound : checked;
  }

  /** Records a bound that rests on a MIP solver's word. */
  public void addAsserted(double bound) {
    doubt =
        (bound == Double.POSITIVE_INFINITY
                ? DataRange.doubtOfInfeasibility(instance)
                : DataRange.doubt(instance))
            .orElse(null);
    asserted = doubt == null && bound > asserted ? bound : asserted;
  }

  /**
   * The best bound that stands, or negative infinity.
   *
   * @param objective that of the best checked plan; infinite if there is none
   */
  public double bound(double objective) {
    if (contradicts(checked, objective)) {
      return Double.NEGATIVE_INFINITY;
    }
    return contradicts(asserted, objective) ? checked : Math.max(checked, asserted);
  }

  /** Sentences for the user on the claims that do not stand. */
  public List<String> notes(double objective) {
    List<String> notes = new ArrayList<>();
    contradiction(Math.max(checked, asserted), objective).ifPresent(notes::add);
    if (doubt != null && bound(objective) < objective * (1 - TOLERANCE)) {
      notes.add(doubt);
    }
    return notes;
  }

  /** The warning for a bound that lies above a checked plan; empty if it does not. */
  public static Optional<String> contradiction(double bound, double objective) {
    if (!contradicts(bound, objective)) {
      return Optional.empty();
    }
    return Optional.of(
        "Warning: a checked plan of "
            + text(objective)
            + " contradicts the solver's "
            + (Double.isFinite(bound) ? "bound of " + text(bound) : "claim that there is no plan")
            + ". The plan is kept, and the claim is dropped.");
  }

  private static boolean contradicts(double bound, double objective) {
    return bound > objective + TOLERANCE * Math.abs(objective);
  }

  private static String text(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros().toPlainString();
  }
}
