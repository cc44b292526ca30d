package org.irpkit.heuristics.internal.schedule;

/**
 * A {@link DeliveryStep} in which a visit brings at least a minimum. That is a visit without a
 * minimum, on a vehicle with so much less room, shifted to the right. The cost functions then have
 * gaps: intakes that no deliveries add up to.
 */
final class MinimumDeliveryStep {
  private final PiecewiseFunctions functions;
  private final Valleys valleys;

  double overloadPrice;

  /** Above 0. */
  double minimum;

  MinimumDeliveryStep(PiecewiseFunctions functions) {
    this.functions = functions;
    valleys = new Valleys(functions);
  }

  /** As {@link DeliveryStep#apply}. */
  int apply(int before, double start, InsertionOptions options, double from, double to) {
    double last = to - minimum;
    if (options.count == 0 || last < start) {
      return functions.lowerEnvelope(before, before, 0, 0, from, to);
    }
    double first = Math.max(start, from - minimum);
    int ramped = functions.withRamps(before, start, overloadPrice);
    boolean hasValleys = valleys.find(before, start);
    double barest = options.cost(options.cheapest(minimum, overloadPrice), minimum, overloadPrice);
    int visit = functions.lowerEnvelope(functions.nowhere(), before, 0, barest, first, last);
    for (int option = 0; option < options.count; option++) {
      double spare = Math.max(0, options.spare[option] - minimum);
      double detour = options.cost(option, minimum, overloadPrice);
      visit = functions.lowerEnvelope(visit, ramped, spare, detour, first, last);
      if (hasValleys && spare > 0) {
        visit = functions.lowerEnvelope(visit, valleys.lowestWithin(spare), 0, detour, first, last);
      }
      if (spare >= last - start) {
        break;
      }
    }
    return functions.lowerEnvelope(
        before, functions.shifted(visit, first, minimum), 0, 0, from, to);
  }

  /** As {@link DeliveryStep#origin}. It is the target itself only without a visit. */
  double origin(int before, double start, InsertionOptions options, double target) {
    double[] data = functions.data;
    double best = functions.valueAt(before, target);
    double origin = target;
    double highest = target - minimum;
    for (int option = 0; option < options.count; option++) {
      double fullLoad = target - options.spare[option];
      double first = start;
      for (int piece = before;
          first <= highest && data[piece] < PiecewiseFunctions.INFINITY;
          piece += PiecewiseFunctions.PIECE) {
        double last = Math.min(data[piece], highest);
        double slope = data[piece + 2];
        double x =
            slope >= overloadPrice
                ? first
                : slope < 0 ? last : Math.max(first, Math.min(last, fullLoad));
        double cost = data[piece + 1] + slope * x + options.cost(option, target - x, overloadPrice);
        if (cost < best) {
          best = cost;
          origin = x;
        }
        first = data[piece] + 1;
      }
    }
    return origin;
  }
}
