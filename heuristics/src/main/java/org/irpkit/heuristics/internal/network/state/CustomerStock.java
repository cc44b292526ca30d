package org.irpkit.heuristics.internal.network.state;

/**
 * One commodity at one customer. A change takes O(days); the cost of one unit more, less, earlier
 * or later then takes O(1).
 */
public final class CustomerStock extends Undoable {
  private static final int NIGHT = 1 << 16;
  private static final int LAST_NIGHT = NIGHT - 1;
  private static final int MORE = 1;
  private static final int LESS = 2;
  private static final int STRIDE = 3;

  private final StepLedger journal;
  private final FlatNetwork.Series series;
  private final double excessCost;
  private final double shortageCost;
  private final int lastDay;

  /**
   * For each day: the delivery; then, for one unit more and for one less, the nights of excess that
   * it changes (times NIGHT) plus the last night before it changes a shortage instead.
   */
  private int[] cells;

  private int[] savedCells;
  private double cost;
  private double savedCost;
  private int total;
  private int savedTotal;

  CustomerStock(StepLedger journal, FlatNetwork.Series series) {
    this.journal = journal;
    this.series = series;
    excessCost = series.excessCost;
    shortageCost = series.shortageCost;
    lastDay = series.flow.length - 1;
    cells = new int[STRIDE * series.flow.length];
    savedCells = cells.clone();
    refresh();
  }

  public int delivered(int day) {
    return cells[STRIDE * day];
  }

  public boolean hasDeliveries() {
    return total > 0;
  }

  /** Whether the current step has changed it. */
  public boolean isTouched() {
    return journal.hasTouched(this);
  }

  /** The change in cost if one more unit arrives on a day. */
  public double costOfMore(int day) {
    int word = cells[STRIDE * day + MORE];
    return excessCost * (word >> 16) - ((word & LAST_NIGHT) < lastDay ? shortageCost : 0);
  }

  /** The change in cost if a unit that arrives on a day does not. */
  public double costOfLess(int day) {
    int word = cells[STRIDE * day + LESS];
    return ((word & LAST_NIGHT) < lastDay ? shortageCost : 0) - excessCost * (word >> 16);
  }

  /** The change in cost if a unit arrives on another day. */
  public double costOfShift(int from, int to) {
    if (to <= from) {
      int word = cells[STRIDE * to + MORE];
      if ((word & LAST_NIGHT) >= from) {
        return excessCost * ((word - cells[STRIDE * from + MORE]) >> 16);
      }
    } else {
      int word = cells[STRIDE * from + LESS];
      if ((word & LAST_NIGHT) >= to) {
        return -excessCost * ((word - cells[STRIDE * to + LESS]) >> 16);
      }
    }
    return costOfLess(from) + costOfMore(to);
  }

  void add(int day, int units) {
    journal.touch(this);
    cells[STRIDE * day] += units;
    total += units;
    refresh();
  }

  void shift(int from, int to, int units) {
    if (from != to) {
      journal.touch(this);
      cells[STRIDE * from] -= units;
      cells[STRIDE * to] += units;
      refresh();
    }
  }

  private void refresh() {
    int[] row = cells;
    int[] demand = series.flow;
    int[] free = series.free;
    int level = series.initial;
    int lost = 0;
    for (int day = 0; day <= lastDay; day++) {
      int left = level - demand[day];
      int kept = Math.max(left, 0);
      lost += kept - left;
      level = kept + row[STRIDE * day];
      row[STRIDE * day + MORE] = level;
    }
    long excess = 0;
    int more = lastDay;
    int less = lastDay;
    int nextDemand = -1;
    for (int day = lastDay; day >= 0; day--) {
      level = row[STRIDE * day + MORE];
      int above = level - free[day];
      excess += Math.max(above, 0);
      // Masks instead of branches, which the processor could not predict.
      int isShort = (level - nextDemand) >> 31;
      int isTight = (level - nextDemand - 1) >> 31;
      more = ((more & ~isShort) | (day & isShort)) + (NIGHT & ~(above >> 31));
      less = ((less & ~isTight) | (day & isTight)) + (NIGHT & (-above >> 31));
      row[STRIDE * day + MORE] = more;
      row[STRIDE * day + LESS] = less;
      nextDemand = demand[day];
    }
    double updated = excessCost * (double) excess + shortageCost * lost;
    journal.cost += updated - cost;
    cost = updated;
  }

  @Override
  void save() {
    System.arraycopy(cells, 0, savedCells, 0, cells.length);
    savedCost = cost;
    savedTotal = total;
  }

  @Override
  void restore() {
    int[] spare = cells;
    cells = savedCells;
    savedCells = spare;
    cost = savedCost;
    total = savedTotal;
  }
}
