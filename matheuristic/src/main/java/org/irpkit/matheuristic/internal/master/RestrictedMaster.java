package org.irpkit.matheuristic.internal.master;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.MipStatus;
import org.jspecify.annotations.Nullable;

/**
 * A master's LP at one node, over the columns and cuts at hand. It is never infeasible: a row that
 * cannot be met gets an artificial column, whose price rises until the row is met or the bound
 * passes every plan. For one thread.
 */
public final class RestrictedMaster implements AutoCloseable {
  /** An artificial column's first price, and its greatest, in short legs. Judgements, not tuned. */
  private static final double FIRST_PRICE = 16;

  private static final double GREATEST_PRICE = 1e9;

  /** Reduced costs down to minus this many short legs count as 0: ten times HiGHS's tolerance. */
  private static final double TOLERANCE = 1e-6;

  /** Nanoseconds for a pivot and row, as measured on the quick set. */
  private static final int PIVOT_WORK = 300;

  /**
   * The first price of breaking a new branch, in short legs. It keeps the duals near the parent's
   * until columns that meet the branch are found. Tuned on the proof set.
   */
  private static final double BRANCH_PRICE = 1;

  private final Master master;
  private final MasterProgram program;
  private Restrictions node = Restrictions.NONE;
  private double[] weights = new double[0];
  private List<Column> solvedColumns = List.of();
  private @Nullable MasterPoint point;
  private double value;
  private long work;

  public RestrictedMaster(Master master, LinearProgram lp, LinearCosts costs) {
    this.master = master;
    program = new MasterProgram(master, lp, costs, master.index().costUnit);
    master.firstColumns().forEach(program::add);
  }

  /** Moves to a node, and to its parent's LP if there is one. */
  public boolean moveTo(@Nullable MasterStart snapshot, Restrictions target) {
    List<MasterRow> branched = target.branches.stream().map(Branch::row).toList();
    if (snapshot != null) {
      program.restore(snapshot, branched);
    }
    for (int place = 0; place < program.rows.size(); place++) {
      MasterRow row = program.rows.get(place).row;
      program.setSides(place, row.lower, row.upper);
      program.rows.get(place).idle = 0;
    }
    restrict(target);
    for (Branch branch : target.branches) {
      RowSlot slot = program.slot(branch.row());
      double lower = Math.max(slot.lower, branch.lower());
      double upper = Math.min(slot.upper, branch.upper());
      if (lower > upper) {
        return false;
      }
      program.setSides(program.placeOf(branch.row()), lower, upper);
    }
    if (master.pricesRoutes() && !target.branches.isEmpty()) {
      Branch last = target.branches.get(target.branches.size() - 1);
      program.add(
          new Column(
              last.row(), Double.isFinite(last.lower()) ? 1 : -1, BRANCH_PRICE * program.costUnit));
    }
    return true;
  }

  /** Takes a node with the same branches, and shuts the columns that it or pricing rules out. */
  public void restrict(Restrictions target) {
    node = target;
    for (int place = 0; place < program.columns.size(); place++) {
      Column column = program.columns.get(place);
      program.lp.setBounds(place, column.lower, isOpen(column) ? column.upper : column.lower);
    }
  }

  private boolean isOpen(Column column) {
    return node.allows(column) && master.admits(column);
  }

  public Restrictions node() {
    return node;
  }

  public void setCosts(LinearCosts costs) {
    program.setCosts(costs);
  }

  /** Tells whether it reached an optimum. */
  public boolean solve(Deadline deadline) {
    LinearProgram lp = program.lp;
    MipStatus status;
    do {
      status = lp.solve(deadline.slice(Double.POSITIVE_INFINITY));
      work += PIVOT_WORK * (lp.pivots() + 10) * program.rows.size();
    } while (status == MipStatus.INFEASIBLE && relax(lp.ray()));
    if (status != MipStatus.OPTIMAL) {
      return false;
    }
    weights = lp.values();
    solvedColumns = List.copyOf(program.columns);
    point = null;
    value = valueOf(weights);
    double[] duals = lp.duals();
    for (int place = 0; place < duals.length; place++) {
      program.rows.get(place).dual = duals[place] * program.costUnit;
    }
    return true;
  }

  private double valueOf(double[] solution) {
    double total = program.costs().constant();
    for (int place = 0; place < solution.length; place++) {
      total +=
          solution[place] == 0 ? 0 : solution[place] * program.cost(program.columns.get(place));
    }
    return total;
  }

  /**
   * Gives artificial columns to the rows of a proof of infeasibility: to cuts and branches first.
   */
  private boolean relax(double[] ray) {
    Set<List<?>> relaxed = new HashSet<>();
    program.columns.stream()
        .filter(column -> column.relaxed != null)
        .forEach(column -> relaxed.add(Arrays.asList(column.relaxed, column.direction)));
    for (boolean all : new boolean[] {false, true}) {
      boolean added = false;
      for (int place = 0; place < ray.length; place++) {
        RowSlot slot = program.rows.get(place);
        double direction = Math.signum(ray[place]);
        if (Math.abs(ray[place]) > 1e-9
            && (all || place >= program.permanent || isBranched(slot))
            && relaxed.add(List.of(slot.row, direction))) {
          added |= program.add(new Column(slot.row, direction, FIRST_PRICE * program.costUnit));
        }
      }
      if (added) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBranched(RowSlot slot) {
    return slot.lower != slot.row.lower || slot.upper != slot.row.upper;
  }

  /** The sum of the artificial columns in the last solution. */
  public double artificialWeight() {
    return artificials().mapToDouble(place -> weights[place]).sum();
  }

  /** Raises the prices of the artificial columns in use, and tells whether there was room to. */
  public boolean raisePrices(double factor) {
    int[] cheap =
        artificials()
            .filter(place -> program.columns.get(place).price < GREATEST_PRICE * program.costUnit)
            .toArray();
    for (int place : cheap) {
      program.reprice(place, factor * Math.max(program.columns.get(place).price, program.costUnit));
    }
    return cheap.length > 0;
  }

  private IntStream artificials() {
    return IntStream.range(0, weights.length)
        .filter(place -> weights[place] > 1e-9 && solvedColumns.get(place).relaxed != null);
  }

  /** The objective of the last solution. It is no bound: columns may be missing. */
  public double value() {
    return value;
  }

  public MasterPoint point() {
    if (point == null) {
      point = new MasterPoint(master.index(), master.variables(), solvedColumns, weights);
    }
    return point;
  }

  /** The columns of the last solution, the heaviest first. */
  public List<Column> inUse() {
    int[] used =
        IntStream.range(0, weights.length).filter(place -> weights[place] > 1e-9).toArray();
    IntArrays.stableSort(used, (one, other) -> Double.compare(weights[other], weights[one]));
    return Arrays.stream(used).mapToObj(solvedColumns::get).toList();
  }

  /** The least reduced cost that is worth a column. */
  public double tolerance() {
    return TOLERANCE * program.costUnit;
  }

  /** Roughly the nanoseconds spent in the solver so far, but counted and not timed. */
  public long work() {
    return work;
  }

  /** At the duals of the last solution, moved by a share of the way to the stability centre. */
  public ReducedCosts reducedCosts(double towardsCentre) {
    return new ReducedCosts(master.index(), program.costs(), program.rows, mix(towardsCentre));
  }

  /** Makes those multipliers the stability centre. */
  public void moveCentre(double towardsCentre) {
    double[] multipliers = mix(towardsCentre);
    for (int place = 0; place < multipliers.length; place++) {
      program.rows.get(place).centre = multipliers[place];
    }
  }

  private double[] mix(double towardsCentre) {
    double[] multipliers = new double[program.rows.size()];
    for (int place = 0; place < multipliers.length; place++) {
      RowSlot slot = program.rows.get(place);
      multipliers[place] = towardsCentre * slot.centre + (1 - towardsCentre) * slot.dual;
    }
    return multipliers;
  }

  public boolean wasSolved() {
    return !solvedColumns.isEmpty();
  }

  /** The duals of the last solution that are not 0, for the rows that are still in the LP. */
  public Map<MasterRow, Double> duals() {
    Map<MasterRow, Double> duals = new LinkedHashMap<>();
    program.rows.stream()
        .filter(slot -> slot.dual != 0)
        .forEach(slot -> duals.put(slot.row, slot.dual));
    return duals;
  }

  /** Adds up to so many that are new, and returns their number. */
  public int addColumns(List<Column> columns, int most) {
    int added = 0;
    for (Column column : columns) {
      added += added < most && isOpen(column) && program.add(column) ? 1 : 0;
    }
    return added;
  }

  public int addRows(List<MasterRow> rows) {
    return (int) rows.stream().filter(program::add).count();
  }

  /** The cuts and branch rows in the LP. */
  public List<MasterRow> addedRows() {
    return program.rows.stream().skip(program.permanent).map(slot -> slot.row).toList();
  }

  public int rows() {
    return program.rows.size();
  }

  public int columns() {
    return program.columns.size();
  }

  /**
   * Drops the priced columns of the highest reduced costs, and the shut ones, down to about so
   * many. The last solution must be current, and stays feasible.
   */
  public void dropColumns(int kept, ReducedCosts costs) {
    BitSet basics = program.lp.basics();
    double[] reduced = new double[weights.length];
    for (int place = 0; place < reduced.length; place++) {
      Column column = program.columns.get(place);
      boolean stays = !column.isPriced() || weights[place] > 1e-12 || basics.get(rows() + place);
      reduced[place] =
          stays
              ? Double.NEGATIVE_INFINITY
              : isOpen(column) ? costs.of(column) : Double.POSITIVE_INFINITY;
    }
    double[] sorted = Arrays.stream(reduced).filter(Double::isFinite).sorted().toArray();
    double limit = kept < sorted.length ? sorted[kept] : Double.POSITIVE_INFINITY;
    double[] before = weights;
    weights =
        IntStream.range(0, reduced.length)
            .filter(place -> reduced[place] < limit)
            .mapToDouble(place -> before[place])
            .toArray();
    program.removeColumns(place -> place < reduced.length && reduced[place] >= limit);
    solvedColumns = List.copyOf(program.columns.subList(0, weights.length));
  }

  /** Counts a round, and removes and returns the rows that have had slack for so many. */
  public List<MasterRow> dropIdleRows(int rounds) {
    point();
    BitSet basics = program.lp.basics();
    Set<MasterRow> relaxedByBasics = new HashSet<>();
    for (int place = 0; place < program.columns.size(); place++) {
      if (basics.get(rows() + place) && program.columns.get(place).relaxed != null) {
        relaxedByBasics.add(program.columns.get(place).relaxed);
      }
    }
    for (int place = 0; place < rows(); place++) {
      RowSlot slot = program.rows.get(place);
      boolean slack = basics.isEmpty() ? slot.dual == 0 : basics.get(place);
      slot.idle = slack && !isBranched(slot) ? slot.idle + 1 : 0;
    }
    return program.removeRows(
        place ->
            program.rows.get(place).idle >= rounds
                && !relaxedByBasics.contains(program.rows.get(place).row));
  }

  public MasterStart snapshot() {
    return program.snapshot();
  }

  public LinearProgram.Basis basis() {
    return program.lp.basis();
  }

  /**
   * The LP's value under a branch after some pivots from a basis; infinite if the columns at hand
   * cannot meet the branch.
   */
  public double probe(
      Branch branch, LinearProgram.Basis basis, long pivotLimit, Deadline deadline) {
    LinearProgram lp = program.lp;
    int place = program.placeOf(branch.row());
    double lower = program.rows.get(place).lower;
    double upper = program.rows.get(place).upper;
    if (Math.max(lower, branch.lower()) > Math.min(upper, branch.upper())) {
      return Double.POSITIVE_INFINITY;
    }
    program.setSides(place, Math.max(lower, branch.lower()), Math.min(upper, branch.upper()));
    lp.restore(basis);
    MipStatus status =
        lp.solve(deadline.slice(Double.POSITIVE_INFINITY).withIterations(pivotLimit));
    work += PIVOT_WORK * (lp.pivots() + 10) * program.rows.size();
    double reached = lp.hasSolution() ? valueOf(lp.values()) : value;
    program.setSides(place, lower, upper);
    return status == MipStatus.INFEASIBLE ? Double.POSITIVE_INFINITY : reached;
  }

  @Override
  public void close() {
    program.close();
  }
}
