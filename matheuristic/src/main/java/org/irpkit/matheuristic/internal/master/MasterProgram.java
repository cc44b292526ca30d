package org.irpkit.matheuristic.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.irpkit.model.mip.LinearProgram;

/** Keeps a solver's LP in step with lists of a master's rows and columns. For one thread. */
final class MasterProgram implements AutoCloseable {
  final LinearProgram lp;
  final List<RowSlot> rows = new ArrayList<>();
  final List<Column> columns = new ArrayList<>();

  /** How many of the first rows never leave. */
  final int permanent;

  /** The cost that is 1 in the LP. */
  final double costUnit;

  private final Map<MasterRow, RowSlot> slots = new HashMap<>();
  private final Set<Column> present = new HashSet<>();
  private final Coefficients coefficients;
  private LinearCosts costs;

  MasterProgram(Master master, LinearProgram lp, LinearCosts costs, double costUnit) {
    this.lp = lp;
    this.costs = costs;
    this.costUnit = costUnit;
    coefficients = new Coefficients(master.variables());
    master.rows().forEach(this::add);
    permanent = rows.size();
  }

  LinearCosts costs() {
    return costs;
  }

  void setCosts(LinearCosts value) {
    costs = value;
    for (int place = 0; place < columns.size(); place++) {
      lp.setCost(place, cost(columns.get(place)) / costUnit);
    }
  }

  double cost(Column column) {
    return column.price + column.dot(costs.byVariable());
  }

  boolean has(MasterRow row) {
    return slots.containsKey(row);
  }

  RowSlot slot(MasterRow row) {
    return Objects.requireNonNull(slots.get(row));
  }

  boolean add(MasterRow row) {
    if (has(row)) {
      return false;
    }
    coefficients.compute(row, columns);
    lp.addRow(
        row.lower - row.constant,
        row.upper - row.constant,
        coefficients.positions(),
        coefficients.values());
    rows.add(new RowSlot(row));
    slots.put(row, rows.get(rows.size() - 1));
    return true;
  }

  boolean add(Column column) {
    if (!present.add(column)) {
      return false;
    }
    coefficients.compute(column, rows);
    lp.addColumn(
        cost(column) / costUnit,
        column.lower,
        column.upper,
        coefficients.positions(),
        coefficients.values());
    columns.add(column);
    return true;
  }

  /** Gives an artificial column another price. */
  void reprice(int place, double price) {
    Column old = columns.get(place);
    present.remove(old);
    columns.set(place, new Column(Objects.requireNonNull(old.relaxed), old.direction, price));
    present.add(columns.get(place));
    lp.setCost(place, price / costUnit);
  }

  void setSides(int place, double lower, double upper) {
    RowSlot slot = rows.get(place);
    slot.lower = lower;
    slot.upper = upper;
    lp.setRowBounds(place, lower - slot.row.constant, upper - slot.row.constant);
  }

  int placeOf(MasterRow row) {
    return rows.indexOf(slot(row));
  }

  void removeColumns(IntPredicate leaves) {
    int[] gone = IntStream.range(0, columns.size()).filter(leaves).toArray();
    lp.removeColumns(gone);
    Arrays.stream(gone).mapToObj(columns::get).forEach(present::remove);
    columns.retainAll(present);
  }

  /**
   * Removes rows that are not the master's own, with their artificial columns, and returns them.
   */
  List<MasterRow> removeRows(IntPredicate leaves) {
    int[] gone = IntStream.range(permanent, rows.size()).filter(leaves).toArray();
    List<MasterRow> removed = Arrays.stream(gone).mapToObj(place -> rows.get(place).row).toList();
    if (gone.length > 0) {
      removed.forEach(slots::remove);
      removeColumns(
          place -> {
            MasterRow relaxed = columns.get(place).relaxed;
            return relaxed != null && !has(relaxed);
          });
      lp.removeRows(gone);
      rows.removeIf(slot -> !has(slot.row));
      coefficients.forgetRows();
    }
    return removed;
  }

  MasterStart snapshot() {
    return new MasterStart(
        rows.subList(permanent, rows.size()).stream().map(slot -> slot.row).toList(),
        List.copyOf(columns),
        lp.basics(),
        rows.stream().mapToDouble(slot -> slot.centre).toArray());
  }

  /** Makes the LP that of a snapshot, with further rows, by the fewest changes. */
  void restore(MasterStart snapshot, Collection<MasterRow> further) {
    Set<Column> wantedColumns = new HashSet<>(snapshot.columns());
    Set<MasterRow> wantedRows = new HashSet<>(snapshot.rows());
    wantedRows.addAll(further);
    removeColumns(place -> !wantedColumns.contains(columns.get(place)));
    removeRows(place -> !wantedRows.contains(rows.get(place).row));
    snapshot.rows().forEach(this::add);
    further.forEach(this::add);
    snapshot.columns().forEach(this::add);
    rows.forEach(slot -> slot.centre = 0);
    for (int place = 0; place < snapshot.centre().length; place++) {
      RowSlot slot =
          place < permanent ? rows.get(place) : slot(snapshot.rows().get(place - permanent));
      slot.centre = snapshot.centre()[place];
    }

    Set<Object> nonbasic = new HashSet<>();
    int bit = 0;
    BitSet basics = new BitSet();
    for (; bit < permanent; bit++) {
      basics.set(bit, snapshot.basics().get(bit));
    }
    for (List<?> part : List.of(snapshot.rows(), snapshot.columns())) {
      for (Object item : part) {
        if (!snapshot.basics().get(bit++)) {
          nonbasic.add(item);
        }
      }
    }
    for (int place = permanent; place < rows.size(); place++) {
      basics.set(place, !nonbasic.contains(rows.get(place).row));
    }
    for (int place = 0; place < columns.size(); place++) {
      basics.set(rows.size() + place, !nonbasic.contains(columns.get(place)));
    }
    lp.startFrom(basics);
  }

  @Override
  public void close() {
    lp.close();
  }
}
