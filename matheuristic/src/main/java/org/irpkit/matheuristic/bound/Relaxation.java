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
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.internal.CostScale;
import org.irpkit.model.internal.Scaling;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Variable;

/**
 * A formulation's LP relaxation, kept small: it starts with the trips between near neighbours and
 * prices the others in, and it moves cuts that have long been slack to a pool. The LP is in the
 * units of a {@link Scaling}, and all that this class takes and gives is in the model's.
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

  /** Each solve sees about ten powers of ten of the costs, which span fewer than forty. */
  private static final int MOST_RESCALINGS = 3;

  /** Fewer pivots take no longer than the bound that follows them; a judgement. */
  private static final long SHORTEST_STRETCH = 300;

  private final Formulation model;
  private final Mip mip;
  private final LinearProgram lp;
  private final Scaling scaling;
  private final double[] rowFactors;
  private CostScale costScale;

  /** By variable, its column; -1 while it is left out. */
  private final int[] column;

  private final List<Variable> columns = new ArrayList<>();
  private final List<List<Leg>> legs = new ArrayList<>();
  private final List<ActiveCut> cuts = new ArrayList<>();
  private final List<ActiveCut> pool = new ArrayList<>();
  private int neighbours = NEIGHBOURS;
  private double pivotsPerSecond;
  private double longestSolve;
  private double unfinished = Double.NEGATIVE_INFINITY;

  private Assignment point = new Assignment();
  private List<List<Leg>> support = List.of();
  private List<ActiveCut> binding = List.of();
  private LagrangianBound prices;
  private double[] rowDuals = {};
  private List<ActiveCut> pricedCuts = List.of();

  /** Takes over the given copy of the formulation's model. */
  Relaxation(Formulation model, Mip mip, MipSolver solver) {
    this.model = model;
    this.mip = mip;
    scaling = new Scaling(mip, false);
    costScale = new CostScale(mip, scaling, null);
    rowFactors =
        mip.rows().stream()
            .mapToDouble(row -> scaling.rowFactor(row.constraint().terms()))
            .toArray();
    column = new int[mip.variables().size()];
    Arrays.fill(column, -1);
    prices = new LagrangianBound(model, mip, scaling.ranges(), cuts, new double[mip.rows().size()]);
    for (int day = 0; day < model.instance().days(); day++) {
      legs.add(new ArrayList<>());
    }
    lp = solver.newLinearProgram();
    try {
      for (int row = 0; row < rowFactors.length; row++) {
        Constraint constraint = mip.rows().get(row).constraint();
        double shift = scaling.atOrigin(constraint.terms());
        lp.addRow(
            rowFactors[row] * (constraint.lower() - shift),
            rowFactors[row] * (constraint.upper() - shift),
            new int[0],
            new double[0]);
      }
      addColumns(near());
    } catch (RuntimeException failure) {
      lp.close();
      throw failure;
    }
  }

  /** Infeasible only if the LP over all columns is, by a checked ray. */
  MipStatus solve(Deadline deadline) {
    unfinished = Double.NEGATIVE_INFINITY;
    MipStatus status = solveOverEnoughColumns(deadline);
    for (int tries = 0; status == MipStatus.OPTIMAL && tries < MOST_RESCALINGS; tries++) {
      Assignment found = new Assignment(values());
      if (costScale.suits(found) || !rescale(found)) {
        break;
      }
      status = solveOverEnoughColumns(deadline);
    }
    if (status == MipStatus.OPTIMAL) {
      double[] all = values();
      point = new Assignment(all);
      support =
          legs.stream()
              .map(day -> day.stream().filter(leg -> all[leg.variable().index()] > 1e-9).toList())
              .toList();
      double[] duals = duals();
      prices = new LagrangianBound(model, mip, scaling.ranges(), cuts, duals);
      rowDuals = duals;
      pricedCuts = List.copyOf(cuts);
      for (int index = 0; index < cuts.size(); index++) {
        ActiveCut cut = cuts.get(index);
        cut.idleRounds = duals[mip.rows().size() + index] != 0 ? 0 : cut.idleRounds + 1;
      }
      binding = cuts.stream().filter(cut -> cut.slack(point, support) < 1e-6).toList();
    }
    return status;
  }

  private MipStatus solveOverEnoughColumns(Deadline deadline) {
    MipStatus status = solveInTime(deadline);
    while (status != MipStatus.OPTIMAL && columns.size() < column.length && !deadline.hasPassed()) {
      neighbours *= 2;
      addColumns(near());
      status = solveInTime(deadline);
    }
    return status;
  }

  /** Near the deadline a solve goes in stretches, since the duals between them give bounds too. */
  private MipStatus solveInTime(Deadline deadline) {
    while (true) {
      double started = deadline.elapsedSeconds();
      Budget budget = deadline.slice(Double.POSITIVE_INFINITY);
      if (pivotsPerSecond > 0 && budget.timeLimit() < 2 * longestSolve) {
        budget =
            budget.withIterations(
                Math.max(SHORTEST_STRETCH, (long) (pivotsPerSecond * budget.timeLimit() / 2)));
      }
      MipStatus status = lp.solve(budget);
      double seconds = deadline.elapsedSeconds() - started;
      longestSolve = Math.max(longestSolve, seconds);
      pivotsPerSecond = lp.pivots() >= SHORTEST_STRETCH ? (double) lp.pivots() / seconds : 0;
      if (status != MipStatus.UNKNOWN || !lp.hasSolution()) {
        return status;
      }
      unfinished =
          Math.max(
              unfinished, new LagrangianBound(model, mip, scaling.ranges(), cuts, duals()).bound());
    }
  }

  /** The best bound that the duals gave in the course of the last solve. */
  double unfinishedBound() {
    return unfinished;
  }

  private double[] duals() {
    double[] duals = lp.duals();
    Arrays.setAll(
        duals,
        row -> duals[row] * (row < rowFactors.length ? rowFactors[row] : 1) / costScale.factor());
    return duals;
  }

  /** The LP's solution, by variable. */
  private double[] values() {
    double[] values = lp.values();
    double[] all = new double[column.length];
    for (Variable variable : columns) {
      all[variable.index()] = scaling.original(variable, values[column[variable.index()]]);
    }
    return all;
  }

  /** Passes the costs on in units that suit a point, and tells whether those are new. */
  private boolean rescale(Assignment like) {
    double before = costScale.factor();
    costScale = new CostScale(mip, scaling, like);
    double[] costs = mip.costs();
    for (Variable variable : columns) {
      lp.setCost(column[variable.index()], costScale.scaled(variable, costs[variable.index()]));
    }
    return costScale.factor() != before;
  }

  /** The last optimal solution. */
  Assignment point() {
    return point;
  }

  /** The last optimal LP, for the caller. There must have been one. */
  LpSolution solution() {
    return new LpSolution(mip.rows(), pricedCuts, point, rowDuals, prices);
  }

  LagrangianBound prices() {
    return prices;
  }

  void minimize(Expression objective) {
    mip.minimize(objective);
    rescale(point);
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
            .map(cut -> new ActiveCut(model, cut, family, legs, scaling))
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
        .filter(
            variable ->
                column[variable.index()] < 0
                    && prices.reducedCost(variable) * costScale.factor() < -1e-7)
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
          entries[terms.variable(term).index()].add(
              row, rowFactors[row] * scaling.unit(terms.variable(term)) * terms.coefficient(term));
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
              costScale.scaled(variable, costs[index]),
              scaling.lowerBound(mip, variable),
              scaling.upperBound(mip, variable),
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
        -row.constant() - scaling.atOrigin(row),
        Double.POSITIVE_INFINITY,
        IntStream.range(0, row.size()).map(term -> column[row.variable(term).index()]).toArray(),
        IntStream.range(0, row.size())
            .mapToDouble(term -> row.coefficient(term) * scaling.unit(row.variable(term)))
            .toArray());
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
