package org.irpkit.heuristics.internal.state;

/** A seeded random source for hot loops: Steele, Lea and Flood's SplitMix64, without divisions. */
public final class Dice {
  /** The midpoints of 1,024 equally likely slices of the exponential distribution. */
  private static final double[] EXPONENTIAL = new double[1024];

  static {
    for (int slice = 0; slice < EXPONENTIAL.length; slice++) {
      EXPONENTIAL[slice] = -StrictMath.log((slice + 0.5) / EXPONENTIAL.length);
    }
  }

  private long state;

  public Dice(long seed) {
    state = seed;
  }

  public void reseed(long seed) {
    state = seed;
  }

  public long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  /** From 0 to {@code bound - 1}. */
  public int below(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** In [0, 1). */
  public double uniform() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /**
   * Close to exponential with mean 1, and under 8. A table spares a native call for the logarithm.
   */
  public double exponential() {
    return EXPONENTIAL[below(EXPONENTIAL.length)];
  }

  public boolean chance(double probability) {
    return uniform() < probability;
  }

  /** Shuffles the first {@code count} values. */
  public void shuffle(int[] values, int count) {
    for (int last = count - 1; last > 0; last--) {
      int other = below(last + 1);
      int value = values[last];
      values[last] = values[other];
      values[other] = value;
    }
  }
}
