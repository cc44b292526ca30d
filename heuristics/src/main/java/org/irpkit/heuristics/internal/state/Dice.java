package org.irpkit.heuristics.internal.state;

/** A seeded random source for hot loops: Steele, Lea and Flood's SplitMix64, without divisions. */
public final class Dice {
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
