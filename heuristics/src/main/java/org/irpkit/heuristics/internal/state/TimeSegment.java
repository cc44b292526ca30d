package org.irpkit.heuristics.internal.state;

/**
 * All that matters about the times of a run of stops, so that two runs join in O(1). A vehicle that
 * is late goes back in time to the window's end, and that <em>time warp</em> is summed. From Vidal,
 * Crainic, Gendreau and Prins, "A hybrid genetic algorithm with adaptive diversity management for a
 * large class of vehicle routing problems with time-windows". Mutable, and reused.
 */
public final class TimeSegment {
  /** The numbers that a stored segment takes. */
  static final int SIZE = 4;

  private final FlatTimes times;

  /** The least time from the first start to the last end, waiting included. */
  private double duration;

  private double warp;

  // The first stop's starts that give the least duration and warp.
  private double earliest;
  private double latest;

  public TimeSegment(FlatTimes times) {
    this.times = times;
  }

  /** Becomes a single stop, or the supplier. */
  public void start(int node) {
    duration = times.service[node];
    warp = 0;
    earliest = times.opens[node];
    latest = times.closes[node];
  }

  /** Drives from its last node to another, and serves that. */
  public void append(int last, int node) {
    join(times.travel(last, node), times.service[node], 0, times.opens[node], times.closes[node]);
  }

  /** The minutes by which a whole route is late or too long. */
  public double lateness(double maximumDuration) {
    double total = warp + (duration > maximumDuration ? duration - maximumDuration : 0);
    return total > times.noise ? total : 0;
  }

  /** Drives from its last node to the first of a stored segment, and goes through that. */
  void append(int last, int node, double[] stored) {
    int at = SIZE * node;
    join(times.travel(last, node), stored[at], stored[at + 1], stored[at + 2], stored[at + 3]);
  }

  void load(double[] stored, int node) {
    int at = SIZE * node;
    duration = stored[at];
    warp = stored[at + 1];
    earliest = stored[at + 2];
    latest = stored[at + 3];
  }

  void store(double[] stored, int node) {
    int at = SIZE * node;
    stored[at] = duration;
    stored[at + 1] = warp;
    stored[at + 2] = earliest;
    stored[at + 3] = latest;
  }

  private void join(
      double travel, double nextDuration, double nextWarp, double nextEarliest, double nextLatest) {
    double offset = duration - warp + travel;
    double waiting = positive(nextEarliest - offset - latest);
    double late = positive(earliest + offset - nextLatest);
    duration += travel + nextDuration + waiting;
    warp += nextWarp + late;
    earliest += positive(nextEarliest - offset - earliest) - waiting;
    latest = Math.min(nextLatest - offset, latest) + late;
  }

  /** {@code max(0, value)} for a finite value, exactly and without a branch. */
  static double positive(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
