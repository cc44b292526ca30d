package org.irpkit.matheuristic.bound;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;

/**
 * A formulation's LP relaxation, kept small: it starts with the trips between near neighbours and
 * prices the others in, and it moves cuts that have long been slack to a pool.
 */
final class Relaxation implements AutoCloseable {
  private static final int NEIGHBOURS = 6;

  /**
   * Rounds without a dual after which a slack cut leaves the LP. A tight one gets three times as
   * many.
   */
  private static final int IDLE_ROUNDS = 3;

  private static final int RETURNS_PER_ROUND = 100;
  private static final double RETURN_VIOLATION = 0.01;
  private static final int POOL_ROUNDS = 60;
  private static final double LEAST_VIOLATION = 1e-4;

  private final Formulation model;
  private final Mip mip;
  private final LinearProgram lp;

  /** By variable, its column; -1 while it is left out. */
  private final int[] column;

  private final List<Variable> columns = new ArrayList<>();
  private final List<List<Leg>> legs = new ArrayList<>();
  private final List<ActiveCut> cuts = new ArrayList<>();
  private final List<ActiveCut> pool = new ArrayList<>();
  private int neighbours = NEIGHBOURS;

  private Assignment point = new Assignment();
  private List<List<Leg>> support = List.of();
  private List<ActiveCut> binding = List.of();
  private Prices prices;

  Relaxation(Formulation model, MipSolver solver, Expression objective) {
    this.model = model;
    mip = model.mip().copy();
    mip.minimize(objective);
    column = new int[mip.variables().size()];
    Arrays.fill(column, -1);
    prices = new Prices(model, mip, cuts, new double[mip.rows().size()]);
    for (int day = 0; day < model.instance().days(); day++) {
      legs.add(new ArrayList<>());
    }
    lp = solver.newLinearProgram();
    try {
      for (Row row : mip.rows()) {
        lp.addRow(row.constraint().lower(), row.constraint().upper(), new int[0], new double[0]);
      }
      addColumns(near());
    } catch (RuntimeException failure) {
      lp.close();
      throw failure;
    }
  }

  /** Infeasible only if the LP over all columns is. */
  MipStatus solve(Deadline deadline) {
    MipStatus status = lp.solve(deadline.slice(Double.POSITIVE_INFINITY));
    while (status == MipStatus.INFEASIBLE && columns.size() < column.length) {
      neighbours *= 2;
      addColumns(near());
      status = lp.solve(deadline.slice(Double.POSITIVE_INFINITY));
    }
    if (status == MipStatus.OPTIMAL) {
      double[] values = lp.values();
      double[] all = new double[column.length];
      Arrays.setAll(all, index -> column[index] < 0 ? 0 : values[column[index]]);
      point = new Assignment(all);
      support =
          legs.stream()
              .map(day -> day.stream().filter(leg -> all[leg.variable().index()] > 1e-9).toList())
              .toList();
      double[] duals = lp.duals();
      prices = new Prices(model, mip, cuts, duals);
      for (int index = 0; index < cuts.size(); index++) {
        ActiveCut cut = cuts.get(index);
        cut.idleRounds = duals[mip.rows().size() + index] != 0 ? 0 : cut.idleRounds + 1;
      }
      binding = cuts.stream().filter(cut -> cut.slack(point, support) < 1e-6).toList();
    }
    return status;
  }

  /** The last optimal solution. */
  Assignment point() {
    return point;
  }

  Prices prices() {
    return prices;
  }

  Expression objective() {
    return mip.objective();
  }

  void minimize(Expression objective) {
    double[] before = mip.costs();
    mip.minimize(objective);
    double[] after = mip.costs();
    for (Variable variable : columns) {
      if (after[variable.index()] != before[variable.index()]) {
        lp.setCost(column[variable.index()], after[variable.index()]);
      }
    }
  }

  /** The cuts without slack at the last optimal solution. */
  List<ActiveCut> bindingCuts() {
    return binding;
  }

  /** Moves idle cuts to the pool, and takes back violated ones. Returns how many came back. */
  int renewCuts() {
    pool.removeIf(cut -> cut.idleRounds++ > POOL_ROUNDS);
    List<ActiveCut> violated =
        pool.stream()
            .filter(cut -> cut.slack(point, support) < -RETURN_VIOLATION)
            .sorted(Comparator.comparingDouble(cut -> cut.slack(point, support)))
            .limit(RETURNS_PER_ROUND)
            .toList();
    int[] idle =
        IntStream.range(0, cuts.size()).filter(index -> isStale(cuts.get(index))).toArray();
    if (idle.length > 0) {
      lp.removeRows(Arrays.stream(idle).map(index -> mip.rows().size() + index).toArray());
    }
    for (int position = idle.length - 1; position >= 0; position--) {
      pool.add(cuts.remove(idle[position]));
    }

    pool.removeAll(new HashSet<>(violated));
    violated.forEach(this::addRow);
    return violated.size();
  }

  private boolean isStale(ActiveCut cut) {
    return cut.idleRounds >= 3 * IDLE_ROUNDS
        || (cut.idleRounds >= IDLE_ROUNDS && cut.slack(point, support) > 1e-6);
  }

  /** Adds those cuts that the point violates, and returns their number. */
  int addViolated(List<Cut> candidates, int family) {
    List<ActiveCut> violated =
        candidates.stream()
            .map(cut -> new ActiveCut(model, cut, family, legs))
            .filter(cut -> cut.slack(point, support) < -LEAST_VIOLATION)
            .toList();
    BitSet named = new BitSet();
    for (ActiveCut cut : violated) {
      for (int term = 0; term < cut.terms.size(); term++) {
        named.set(cut.terms.variable(term).index());
      }
    }
    addColumns(named);
    violated.forEach(this::addRow);
    return violated.size();
  }

  /** Adds the variables with the most negative reduced costs, and returns their number. */
  int addPricedColumns() {
    BitSet chosen = new BitSet();
    mip.variables().stream()
        .filter(variable -> column[variable.index()] < 0 && prices.reducedCost(variable) < -1e-7)
        .sorted(Comparator.comparingDouble(prices::reducedCost))
        .limit((long) model.instance().customers() * model.instance().days() / 2 + 1)
        .forEach(variable -> chosen.set(variable.index()));
    addColumns(chosen);
    return chosen.cardinality();
  }

  @Override
  public void close() {
    lp.close();
  }

  /** All variables but the trips between customers of which neither is near the other. */
  private BitSet near() {
    Instance instance = model.instance();
    double[] reach = new double[instance.customers() + 1];
    Arrays.setAll(
        reach,
        site ->
            site == Instance.SUPPLIER || neighbours >= instance.customers()
                ? Double.POSITIVE_INFINITY
                : IntStream.range(1, reach.length)
                    .mapToDouble(other -> instance.distance(site, other))
                    .sorted()
                    .toArray()[neighbours]);
    BitSet near = new BitSet();
    BitSet trips = new BitSet();
    for (int day = 0; day < instance.days(); day++) {
      for (Leg leg : model.legs(day)) {
        trips.set(leg.variable().index());
        if (instance.distance(leg.from(), leg.to()) <= Math.max(reach[leg.from()], reach[leg.to()])
            || mip.lowerBound(leg.variable()) != 0) {
          near.set(leg.variable().index());
        }
      }
    }
    trips.flip(0, column.length);
    near.or(trips);
    return near;
  }

  private void addColumns(BitSet wanted) {
    Entries[] entries = new Entries[column.length];
    int[] fresh = wanted.stream().filter(index -> column[index] < 0).toArray();
    if (fresh.length == 0) {
      return;
    }
    Arrays.stream(fresh).forEach(index -> entries[index] = new Entries());
    for (int row = 0; row < mip.rows().size(); row++) {
      Expression terms = mip.rows().get(row).constraint().terms();
      for (int term = 0; term < terms.size(); term++) {
        if (entries[terms.variable(term).index()] != null) {
          entries[terms.variable(term).index()].add(row, terms.coefficient(term));
        }
      }
    }
    List<List<Leg>> added = new ArrayList<>();
    for (int day = 0; day < legs.size(); day++) {
      added.add(
          model.legs(day).stream().filter(leg -> entries[leg.variable().index()] != null).toList());
      legs.get(day).addAll(added.get(day));
    }
    for (int index = 0; index < cuts.size(); index++) {
      for (ActiveCut.Side side : cuts.get(index).sides) {
        for (Leg leg : added.get(side.day)) {
          entries[leg.variable().index()].add(
              mip.rows().size() + index, side.coefficient(leg.from(), leg.to()));
        }
      }
    }
    double[] costs = mip.costs();
    for (int index : fresh) {
      Variable variable = mip.variables().get(index);
      column[index] =
          lp.addColumn(
              costs[index],
              mip.lowerBound(variable),
              mip.upperBound(variable),
              entries[index].rows.toIntArray(),
              entries[index].values.toDoubleArray());
      columns.add(variable);
    }
  }

  private void addRow(ActiveCut cut) {
    Expression.Builder sum = Expression.builder().add(cut.terms);
    for (ActiveCut.Side side : cut.sides) {
      for (Leg leg : legs.get(side.day)) {
        double coefficient = side.coefficient(leg.from(), leg.to());
        if (coefficient != 0) {
          sum.add(coefficient, leg.variable());
        }
      }
    }
    Expression row = sum.build();
    lp.addRow(
        -row.constant(),
        Double.POSITIVE_INFINITY,
        IntStream.range(0, row.size()).map(term -> column[row.variable(term).index()]).toArray(),
        IntStream.range(0, row.size()).mapToDouble(row::coefficient).toArray());
    cut.idleRounds = 0;
    cuts.add(cut);
  }

  /** A column's coefficients, given in the order of the rows. */
  private static final class Entries {
    final IntArrayList rows = new IntArrayList();
    final DoubleArrayList values = new DoubleArrayList();

    void add(int row, double value) {
      if (!rows.isEmpty() && rows.topInt() == row) {
        values.push(values.popDouble() + value);
      } else if (value != 0) {
        rows.add(row);
        values.add(value);
      }
    }
  }
}
