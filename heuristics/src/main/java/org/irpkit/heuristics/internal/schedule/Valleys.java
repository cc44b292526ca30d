package org.irpkit.heuristics.internal.schedule;

import java.util.Arrays;

/**
 * A cost function's local minima, its start apart. A delivery that fits its vehicle is best made
 * from one of them or at full spare capacity, which is why deliveries need no general convolution.
 */
final class Valleys {
  private final PiecewiseFunctions functions;
  private double[] places = new double[16];
  private double[] values = new double[16];
  private int count;

  Valleys(PiecewiseFunctions functions) {
    this.functions = functions;
  }

  /** Finds them, and tells whether there are any. */
  boolean find(int function, double from) {
    double[] data = functions.data;
    count = 0;
    double start = from;
    double before = Double.NEGATIVE_INFINITY;
    for (int piece = function;
        data[piece] < PiecewiseFunctions.INFINITY;
        piece += PiecewiseFunctions.PIECE) {
      double end = data[piece];
      double slope = data[piece + 2];
      double first = data[piece + 1] + slope * start;
      double last = data[piece + 1] + slope * end;
      double behind = functions.valueAt(piece, end + 1);
      if (start < end && slope < 0) {
        if (last <= behind) {
          add(end, last);
        }
      } else if (first < before && (start < end || last <= behind)) {
        add(start, first);
      }
      before = last;
      start = end + 1;
    }
    return count > 0;
  }

  private void add(double place, double value) {
    if (count == places.length) {
      places = Arrays.copyOf(places, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    places[count] = place;
    values[count++] = value;
  }

  /** The function that gives, for each x, the lowest valley in [x − width, x]. */
  int lowestWithin(double width) {
    int result = functions.begin();
    functions.append(places[0] - 1, PiecewiseFunctions.INFINITY, 0);
    int oldest = 0;
    int upcoming = 0;
    double x = places[0];
    while (oldest < count) {
      while (upcoming < count && places[upcoming] <= x) {
        upcoming++;
      }
      double lowest = PiecewiseFunctions.INFINITY;
      for (int valley = oldest; valley < upcoming; valley++) {
        lowest = values[valley] < lowest ? values[valley] : lowest;
      }
      double end = places[oldest] + width;
      if (upcoming < count && places[upcoming] <= end) {
        end = places[upcoming] - 1;
      } else {
        oldest++;
      }
      functions.append(end, lowest, 0);
      x = end + 1;
    }
    functions.finish();
    return result;
  }
}
