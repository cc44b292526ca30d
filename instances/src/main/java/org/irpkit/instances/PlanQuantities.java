package org.irpkit.instances;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Plan;
import org.irpkit.model.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Turns one plan's quantities into steps, in the order of its days. A solver's noise is rounded
 * away. What a stop gains or loses by that is carried to the customer's next, so that thirds of a
 * tank still add up to the tank.
 */
final class PlanQuantities {
  /** The loosest tolerance that MIP solvers have by default, that of integrality. */
  private static final double NOISE = 1e-5;

  private static final double RELATIVE_NOISE = 1e-9;

  private final Units units;
  private final Map<Integer, Double> carried = new HashMap<>();
  private boolean anyGiven;
  private @Nullable InputException firstMissing;
  private int rounded;
  private double largestChange;

  PlanQuantities(Instance instance) {
    units = Units.of(instance);
  }

  Stop stop(int customer, double quantity, Function<String, InputException> error) {
    anyGiven = true;
    if (firstMissing != null) {
      throw firstMissing;
    }
    try {
      return new Stop(customer, units.steps(withoutNoise(customer, quantity)));
    } catch (IllegalArgumentException e) {
      throw error.apply(String.valueOf(e.getMessage()));
    }
  }

  /** A stop for which the file has no quantity. It is an error unless no stop has one. */
  Stop bareStop(int customer, Function<String, InputException> error) {
    if (firstMissing == null) {
      firstMissing =
          error.apply("the stop has no quantity; irp check finds the best ones if no stop has any");
    }
    if (anyGiven) {
      throw firstMissing;
    }
    return new Stop(customer, 0);
  }

  /** Whether there are stops, and none has a quantity. */
  boolean areMissing() {
    return firstMissing != null;
  }

  /** The plan of these stops, with the costs that its file states. */
  StatedPlan stated(Plan plan, Map<StatedPlan.Part, Double> claims) {
    return new StatedPlan(plan, claims, notes(), firstMissing);
  }

  /** A sentence on what was rounded, if anything was. */
  private List<String> notes() {
    return rounded == 0
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "%d of the plan's quantities %s rounded to the instance's %d decimals, by at most %.1e",
                rounded,
                rounded == 1 ? "was" : "were",
                units.decimals(),
                largestChange));
  }

  private double withoutNoise(int customer, double quantity) {
    if (Math.abs(quantity) > Limits.QUANTITY || Units.decimalsOf(quantity) <= units.decimals()) {
      return quantity;
    }
    int needed = 0;
    while (Math.abs(round(quantity, needed) - quantity)
        > NOISE + RELATIVE_NOISE * Math.abs(quantity)) {
      needed++;
    }
    // Any number is within the noise of one with five decimals.
    needed =
        needed < Limits.QUANTITY_DECIMALS - 1
            ? needed
            : Math.min(Limits.QUANTITY_DECIMALS, Units.decimalsOf(quantity));
    if (needed > units.decimals()) {
      throw new IllegalArgumentException(
          "the quantity "
              + Decimals.brief(quantity)
              + " has more decimals than the instance's "
              + units.decimals()
              + "; pass --quantity-decimals "
              + needed);
    }
    double wanted = quantity + carried.getOrDefault(customer, 0.0);
    double result =
        Math.max(
            round(wanted, units.decimals()),
            Math.min(0, round(quantity + NOISE, units.decimals())));
    carried.put(customer, wanted - result);
    rounded++;
    largestChange = Math.max(largestChange, Math.abs(result - quantity));
    return result;
  }

  private static double round(double value, int decimals) {
    return Math.rint(value * Math.pow(10, decimals)) / Math.pow(10, decimals);
  }
}
