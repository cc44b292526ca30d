package org.irpkit.model;

/** How a leg's cost follows from the coordinates of its ends. */
public enum Metric {
  /** Euclidean distance rounded to the nearest integer: the DIMACS convention. */
  ROUNDED_EUCLIDEAN,
  /** Euclidean distance, rounded to six decimals. */
  EUCLIDEAN,
  /** Kilometres over the Earth, to the metre. x is the longitude and y the latitude, in degrees. */
  GREAT_CIRCLE,
  /** Euclidean distance cut off after one decimal: the convention of the VRPTW benchmarks. */
  TRUNCATED_EUCLIDEAN;

  private static final double EARTH_DIAMETER_KILOMETRES = 12_742.0176;

  /** The cost of a leg, the same on every platform. */
  public double between(Point from, Point to) {
    double dx = from.x() - to.x();
    double dy = from.y() - to.y();
    return switch (this) {
      case ROUNDED_EUCLIDEAN -> Math.floor(Math.sqrt(dx * dx + dy * dy) + 0.5);
      case EUCLIDEAN -> Math.rint(Math.sqrt(dx * dx + dy * dy) * 1e6) / 1e6;
      case TRUNCATED_EUCLIDEAN -> Math.floor(Math.sqrt(100 * (dx * dx + dy * dy))) / 10;
      case GREAT_CIRCLE -> {
        double north = StrictMath.sin(Math.toRadians(dy) / 2);
        double east = StrictMath.sin(Math.toRadians(dx) / 2);
        double narrowing =
            StrictMath.cos(Math.toRadians(from.y())) * StrictMath.cos(Math.toRadians(to.y()));
        double chord = Math.min(1, Math.sqrt(north * north + narrowing * (east * east)));
        yield Math.rint(EARTH_DIAMETER_KILOMETRES * StrictMath.asin(chord) * 1e3) / 1e3;
      }
    };
  }
}
