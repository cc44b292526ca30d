package org.irpkit.lp;

import org.jspecify.annotations.Nullable;

/** Checks that multipliers of an LP's rows sum them to a row that no point within bounds obeys. */
final class FarkasProof {
  /** The contradiction must exceed this share of the terms that make it up. */
  private static final double ROUNDING = 1e-13;

  /**
   * A column without a bound needs a coefficient of exactly 0 in the sum, which floating point
   * cannot give. One below this share of the column's largest counts as 0.
   */
  private static final double CANCELLED = 1e-9;

  private FarkasProof() {}

  /** The multipliers, cleaned and with a largest of size 1, or null if they prove nothing. */
  static double @Nullable [] checked(ProgramData data, double[] multipliers) {
    if (multipliers.length != data.rows()) {
      return null;
    }
    double[] ray = new double[data.rows()];
    double largest = 0;
    for (int row = 0; row < ray.length; row++) {
      ray[row] = Double.isFinite(side(data, row, multipliers[row])) ? multipliers[row] : 0;
      largest = Math.max(largest, Math.abs(ray[row]));
    }
    if (!(largest > 0 && Double.isFinite(largest))) {
      return null;
    }
    for (int row = 0; row < ray.length; row++) {
      ray[row] /= largest;
    }
    return proves(data, ray) ? ray : null;
  }

  /** For a program without coefficients: a row that excludes 0, or null if there is none. */
  static double @Nullable [] ofEmptyRow(ProgramData data) {
    for (int row = 0; row < data.rows(); row++) {
      if (data.sides(row).lower > 0 || data.sides(row).upper < 0) {
        double[] ray = new double[data.rows()];
        ray[row] = Math.signum(data.sides(row).lower);
        return ray;
      }
    }
    return null;
  }

  private static boolean proves(ProgramData data, double[] ray) {
    double contradiction = 0;
    double size = 0;
    for (int row = 0; row < ray.length; row++) {
      double term = ray[row] == 0 ? 0 : ray[row] * side(data, row, ray[row]);
      contradiction += term;
      size += Math.abs(term);
    }
    for (int index = 0; index < data.columns(); index++) {
      ProgramData.Column column = data.column(index);
      double coefficient = 0;
      double magnitude = 0;
      double largest = 0;
      for (int entry = 0; entry < column.rows.size(); entry++) {
        double value = column.values.getDouble(entry);
        double term = ray[column.rows.getInt(entry)] * value;
        coefficient += term;
        magnitude += Math.abs(term);
        largest = Math.max(largest, Math.abs(value));
      }
      double bound = coefficient > 0 ? column.bounds.upper : column.bounds.lower;
      if (Double.isFinite(bound)) {
        contradiction -= coefficient * bound;
        size += magnitude * Math.abs(bound);
      } else if (Math.abs(coefficient) > CANCELLED * largest) {
        return false;
      }
    }
    return contradiction > ROUNDING * size;
  }

  private static double side(ProgramData data, int row, double multiplier) {
    return multiplier > 0 ? data.sides(row).lower : data.sides(row).upper;
  }
}
