package org.irpkit.heuristics.internal.schedule;

/** One day of the dynamic program: from the cost of each intake before a delivery to that after. */
final class DeliveryStep {
  private final PiecewiseFunctions functions;
  private final Valleys valleys;

  /** Whether the caller knows that cost never falls as intake rises, which spares some work. */
  boolean rising;

  double overloadPrice;

  DeliveryStep(PiecewiseFunctions functions) {
    this.functions = functions;
    valleys = new Valleys(functions);
  }

  /**
   * The cost of each intake in [from, to] after the day's best delivery or none, less the day's
   * idle cost. Takes O(options × pieces).
   *
   * @param start where the function {@code before} starts; at most {@code from}
   */
  int apply(int before, double start, InsertionOptions options, double from, double to) {
    if (options.count == 0 || to == start) {
      return functions.lowerEnvelope(before, before, 0, 0, from, to);
    }
    int ramped = functions.withRamps(before, start, overloadPrice);
    boolean hasValleys = !rising && valleys.find(before, start);
    double idle = options.idleCost();
    int after = before;
    for (int option = 0; option < options.count; option++) {
      double spare = options.spare[option];
      double detour = options.detour[option] - idle;
      after = functions.lowerEnvelope(after, ramped, spare, detour, from, to);
      if (hasValleys) {
        after = functions.lowerEnvelope(after, valleys.lowestWithin(spare), 0, detour, from, to);
      }
      if (spare >= to - start) {
        break;
      }
    }
    return after;
  }

  /** The intake before the delivery from which {@code target} is reached most cheaply. */
  double origin(int before, double start, InsertionOptions options, double target) {
    double[] data = functions.data;
    double best = functions.valueAt(before, target) + options.idleCost();
    double origin = target;
    double floor = rising ? data[before + 1] + data[before + 2] * start : Double.NEGATIVE_INFINITY;
    for (int option = 0;
        option < options.count && floor + options.detour[option] < best;
        option++) {
      double fullLoad = target - options.spare[option];
      double first = start;
      for (int piece = before;
          first < target && data[piece] < PiecewiseFunctions.INFINITY;
          piece += PiecewiseFunctions.PIECE) {
        double last = data[piece] < target ? data[piece] : target;
        double slope = data[piece + 2];
        double x =
            slope >= overloadPrice
                ? first
                : slope < 0 || fullLoad > last ? last : fullLoad < first ? first : fullLoad;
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
