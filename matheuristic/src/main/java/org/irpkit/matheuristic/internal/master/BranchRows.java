package org.irpkit.matheuristic.internal.master;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.irpkit.model.mip.Expression;

/** Gives equal sums the same row, so that branches on one sum share it and its pseudo-costs. */
final class BranchRows {
  private final ModelIndex index;
  private final Map<DoubleArrayList, MasterRow> rows = new ConcurrentHashMap<>();

  BranchRows(ModelIndex index) {
    this.index = index;
  }

  /** The sides count only the first time. */
  MasterRow of(Expression sum, double lower, double upper) {
    DoubleArrayList key = new DoubleArrayList(2 * sum.size() + 1);
    for (int term = 0; term < sum.size(); term++) {
      key.add((double) sum.variable(term).index());
      key.add(sum.coefficient(term));
    }
    key.add(sum.constant());
    return rows.computeIfAbsent(
        key, unused -> new MasterRow.Builder(index).add(sum).between(lower, upper));
  }

  MasterRow of(Expression sum) {
    return of(sum, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
