package org.irpkit.heuristics.internal.schedule;

import java.util.Arrays;

/**
 * Piecewise-linear functions over the integers, one after another in a flat, reused array.
 *
 * <p>A function is the index of its first piece. A piece is three numbers: its last integer, its
 * intercept and its slope; it starts where the piece before it ends. The first piece starts where
 * the caller knows the function to start, and the last runs to infinity, mostly at an infinite
 * value. Every operation takes time linear in the pieces, whatever their widths.
 */
final class PiecewiseFunctions {
  static final int PIECE = 3;
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Differences this small are rounding noise, and not worth a piece. */
  private static final double NOISE = 1e-10;

  double[] data = new double[1024];
  private int size;
  private int open;

  void reset() {
    size = 0;
  }

  /** Starts a function, to which {@link #append} adds pieces. */
  int begin() {
    open = size;
    return size;
  }

  void append(double end, double intercept, double slope) {
    if (size > open && data[size - 2] == intercept && data[size - 1] == slope) {
      data[size - 3] = end;
      return;
    }
    if (size + PIECE > data.length) {
      data = Arrays.copyOf(data, 2 * data.length);
    }
    data[size] = end;
    data[size + 1] = intercept;
    data[size + 2] = slope;
    size += PIECE;
  }

  /** Makes the open function infinite from here on. */
  void finish() {
    append(INFINITY, INFINITY, 0);
  }

  double valueAt(int function, double x) {
    int piece = function;
    while (data[piece] < x) {
      piece += PIECE;
    }
    return data[piece + 1] + data[piece + 2] * x;
  }

  void addSlope(int function, double slope) {
    for (int piece = function; data[piece] < INFINITY; piece += PIECE) {
      data[piece + 2] += slope;
    }
  }

  /** Where {@code f(x) + tilt × x} is least in [from, to]; the leftmost such point. */
  double argumentOfMinimum(int function, double from, double to, double tilt) {
    double best = INFINITY;
    double argument = from;
    double start = from;
    for (int piece = function; start <= to && data[piece] < INFINITY; piece += PIECE) {
      if (data[piece] < from) {
        continue;
      }
      double slope = data[piece + 2] + tilt;
      double x = slope >= 0 ? start : Math.min(data[piece], to);
      double value = data[piece + 1] + slope * x;
      if (value < best - NOISE) {
        best = value;
        argument = x;
      }
      start = data[piece] + 1;
    }
    return argument;
  }

  /**
   * {@code g(x) = min f(y) + price × (x − y)} over {@code y ≤ x}: the cost of reaching x by
   * overload alone. Left of its start, g keeps its first value.
   */
  int withRamps(int function, double from, double price) {
    int result = begin();
    append(from, data[function + 1] + data[function + 2] * from, 0);
    double ramp = INFINITY;
    double start = from;
    for (int piece = function; data[piece] < INFINITY; piece += PIECE) {
      double end = data[piece];
      double intercept = data[piece + 1];
      double slope = data[piece + 2];
      double steeper = price - slope;
      if (price == INFINITY) {
        append(end, intercept, slope);
      } else if (steeper <= 0) {
        double own = intercept - steeper * start;
        ramp = own < ramp - NOISE ? own : ramp;
        append(end, ramp, price);
      } else if (ramp + steeper * end <= intercept) {
        append(end, ramp, price);
      } else {
        if (ramp + steeper * start < intercept - NOISE) {
          append(Math.floor((intercept - ramp) / steeper), ramp, price);
        }
        if (end > from) {
          append(end, intercept, slope);
        }
        ramp = intercept - steeper * end;
      }
      start = end + 1;
    }
    append(INFINITY, ramp, ramp == INFINITY ? 0 : price);
    return result;
  }

  /** {@code min(f(x), g(x − shift) + lift)} on [from, to]. */
  int lowerEnvelope(int first, int second, double shift, double lift, double from, double to) {
    int result = begin();
    int left = first;
    int right = second;
    double start = from;
    while (start <= to) {
      double[] pieces = data;
      while (pieces[left] < start) {
        left += PIECE;
      }
      while (pieces[right] + shift < start) {
        right += PIECE;
      }
      double end = pieces[right] + shift;
      end = pieces[left] < end ? pieces[left] : end;
      end = to < end ? to : end;
      double slope = pieces[right + 2];
      appendLower(
          start,
          end,
          pieces[left + 1],
          pieces[left + 2],
          pieces[right + 1] + lift - slope * shift,
          slope);
      start = end + 1;
    }
    finish();
    return result;
  }

  private void appendLower(
      double start,
      double end,
      double intercept,
      double slope,
      double otherIntercept,
      double otherSlope) {
    boolean lowerAtStart = intercept + slope * start <= otherIntercept + otherSlope * start + NOISE;
    boolean lowerAtEnd = intercept + slope * end <= otherIntercept + otherSlope * end + NOISE;
    if (lowerAtStart != lowerAtEnd) {
      double crossing = Math.floor((otherIntercept - intercept) / (slope - otherSlope));
      crossing = crossing >= start ? crossing : start;
      crossing = crossing < end ? crossing : end - 1;
      append(
          crossing, lowerAtStart ? intercept : otherIntercept, lowerAtStart ? slope : otherSlope);
    }
    append(end, lowerAtEnd ? intercept : otherIntercept, lowerAtEnd ? slope : otherSlope);
  }

  /** {@code f(x) + price × max(0, kink − x)}. */
  int withHinge(int function, double from, double kink, double price) {
    int result = begin();
    double start = from;
    for (int piece = function; data[piece] < INFINITY; piece += PIECE) {
      double end = data[piece];
      if (start < kink) {
        append(Math.min(end, kink), data[piece + 1] + price * kink, data[piece + 2] - price);
      }
      if (start >= kink || end > kink) {
        append(end, data[piece + 1], data[piece + 2]);
      }
      start = end + 1;
    }
    finish();
    return result;
  }

  /** {@code f(x − shift)} from {@code from + shift} on, and infinite to the left of that. */
  int shifted(int function, double from, double shift) {
    int result = begin();
    append(from + shift - 1, INFINITY, 0);
    for (int piece = function; data[piece] < INFINITY; piece += PIECE) {
      append(data[piece] + shift, data[piece + 1] - data[piece + 2] * shift, data[piece + 2]);
    }
    finish();
    return result;
  }

  /** The function that is infinite everywhere. */
  int nowhere() {
    int result = begin();
    finish();
    return result;
  }

  /** The function that starts at x with the given value, and is f to the right of it. */
  int startingWith(int function, double x, double value) {
    int result = begin();
    append(x, value, 0);
    for (int piece = function; data[piece] < INFINITY; piece += PIECE) {
      if (data[piece] > x) {
        append(data[piece], data[piece + 1], data[piece + 2]);
      }
    }
    finish();
    return result;
  }
}
