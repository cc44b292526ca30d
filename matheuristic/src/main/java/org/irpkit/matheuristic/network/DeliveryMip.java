package org.irpkit.matheuristic.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.irpkit.heuristics.internal.network.state.CustomerStock;
import org.irpkit.heuristics.internal.network.state.DepotStock;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Tables;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.Variable;
import org.irpkit.model.network.NetworkLimits;

/**
 * Bouvier et al.'s generic flow MILP, section 3.2. An operator unloads what it wants to decide anew,
 * and adds vehicles and deliveries with their present values. What is still loaded stays fixed. Only
 * the stocks that a delivery touches are modelled.
 */
final class DeliveryMip {
  /** The nodes of a search tree where there is no time limit, which keeps a run reproducible. */
  private static final int NODES = 200;

  private static final double ROUNDING = 1e-5;

  private final NetworkState state;
  private final Tables tables;
  private final Mip mip = new Mip();
  private final Assignment start = new Assignment();
  private final Expression.Builder objective = Expression.builder();
  private final List<Variable> vehicles = new ArrayList<>();
  private final List<Variable> deliveries = new ArrayList<>();

  /** By site and commodity, and then by day: what the deliveries take or bring. */
  private final Map<Integer, Expression.Builder[]> flows = new TreeMap<>();

  DeliveryMip(NetworkState state) {
    this.state = state;
    tables = state.tables;
  }

  /** A number of vehicles, or of stops, at a cost each. */
  Variable addVehicles(double cost, int most, int present) {
    Variable count = add(Domain.INTEGER, most, present, cost);
    vehicles.add(count);
    return count;
  }

  /** The units of a commodity that go from a depot on one day to a customer on another. */
  Variable addDelivery(int commodity, int depot, int day, int customer, int arrival, int most, int present) {
    Variable units = add(Domain.INTEGER, Math.max(most, present), present, 0);
    deliveries.add(units);
    flow(depot, commodity)[day].add(units);
    flow(customer, commodity)[arrival].add(units);
    return units;
  }

  void addRow(Constraint constraint) {
    mip.addRow(constraint);
  }

  /**
   * Whether a delivery is worth a variable: the customer uses the commodity, as the paper asks, or
   * else the depot has an excess to be rid of.
   */
  boolean isCandidate(int commodity, int depot, int day, int customer) {
    if (!tables.handles(customer, commodity) || !tables.handles(depot, commodity) || tables.length[commodity] > tables.capacity) {
      return false;
    }
    DepotStock stock = state.depotStock(depot, commodity);
    return stock.level(day) > 0 && (tables.series(customer, commodity).isUsed || stock.costOfSending(day) < 0);
  }

  /**
   * The most that one delivery can usefully bring: the demand still to come and the free capacity,
   * unless excess is cheaper at the customer than at the depot.
   */
  int usefulUnits(int commodity, int depot, int day, int customer, int arrival) {
    Tables.Series there = tables.series(customer, commodity);
    long useful = state.depotStock(depot, commodity).level(day);
    if (there.excessCost * (tables.days - arrival) >= tables.series(depot, commodity).excessCost * (tables.days - day)) {
      long demand = Arrays.stream(there.flow, arrival + 1, tables.days).asLongStream().sum();
      useful = Math.min(useful, demand + Arrays.stream(there.free, arrival, tables.days).max().orElse(0));
    }
    return (int) useful;
  }

  /**
   * Solves from the present values, first with fractional deliveries. If some stay so, a second
   * MILP keeps the vehicles and rounds each delivery up or down. Integer deliveries from the outset
   * leave the open solvers little time to change any vehicle.
   */
  Assignment solve(MipSolver solver, Budget budget, MipOptions options) {
    flows.forEach(this::addStock);
    mip.minimize(objective.build());
    Deadline deadline = budget.start();
    Mip relaxed = mip.copy();
    deliveries.forEach(units -> relaxed.setDomain(units, Domain.IMPLIED_INTEGER));
    MipResult first = solver.solve(relaxed, limited(solver, deadline.slice(0.8 * budget.timeLimit())), options.withStart(start));
    if (!first.hasSolution()) {
      return start;
    }
    Assignment point = first.solution();
    vehicles.forEach(count -> mip.setBounds(count, Math.rint(point.value(count)), Math.rint(point.value(count))));
    boolean whole = true;
    for (Variable units : deliveries) {
      int down = units(point, units);
      double up = Math.ceil(point.value(units) - ROUNDING);
      mip.setBounds(units, down, Math.max(down, up));
      whole &= up <= down;
    }
    if (whole) {
      return point;
    }
    MipResult second = solver.solve(mip, limited(solver, deadline.slice(budget.timeLimit())), options.withRelativeGap(options.relativeGap() / 10));
    return second.hasSolution() ? second.solution() : point;
  }

  /** A solution's value, rounded down: sending less is always feasible. */
  static int units(Assignment solution, Variable variable) {
    return (int) Math.max(0, solution.value(variable) + ROUNDING);
  }

  private static Budget limited(MipSolver solver, Budget budget) {
    return Double.isInfinite(budget.timeLimit()) && solver.supports(MipSolver.Feature.NODE_LIMIT) ? budget.withIterations(NODES) : budget;
  }

  private Expression.Builder[] flow(int site, int commodity) {
    return flows.computeIfAbsent(site * tables.commodities + commodity,
        row -> Stream.generate(Expression::builder).limit(tables.days).toArray(Expression.Builder[]::new));
  }

  private void addStock(int row, Expression.Builder[] flow) {
    int site = row / tables.commodities;
    int commodity = row % tables.commodities;
    if (site < tables.depots) {
      addDepot(tables.series(site, commodity), state.depotStock(site, commodity), flow);
    } else {
      addCustomer(tables.series(site, commodity), state.customerStock(site, commodity), flow);
    }
  }

  /** Equations (6e) and (6a). */
  private void addDepot(Tables.Series series, DepotStock fixed, Expression.Builder[] sent) {
    Expression level = Expression.of(0);
    for (int day = 0; day < tables.days; day++) {
      int net = fixed.level(day) - (day == 0 ? 0 : fixed.level(day - 1));
      level = addNight(level.plus(net).minus(sent[day].build()), series, day);
      // The gap is to be a share of the cost at stake, not of all the depot's excess.
      objective.add(-series.excessCost * Math.max(0, start.value(level) - series.free[day]));
    }
  }

  /** Equations (6g) and (6b). */
  private void addCustomer(Tables.Series series, CustomerStock fixed, Expression.Builder[] brought) {
    Expression level = Expression.of(series.initial);
    for (int day = 0; day < tables.days; day++) {
      Expression arriving = brought[day].add(fixed.delivered(day)).build();
      int demand = series.flow[day];
      if (demand > 0) {
        double lost = Math.max(0, demand - start.value(level));
        level = level.plus(add(Domain.IMPLIED_INTEGER, demand, lost, series.shortageCost)).minus(demand);
        if (arriving.size() > 0 || arriving.constant() > 0) {
          mip.addRow(level.atLeast(0));
        }
      }
      level = addNight(level.plus(arriving), series, day);
    }
  }

  /** Splits an evening's level into its free and its excess part, and returns their sum. */
  private Expression addNight(Expression level, Tables.Series series, int day) {
    double present = start.value(level);
    int free = series.free[day];
    Expression parts = add(Domain.IMPLIED_INTEGER, free, Math.min(present, free), 0)
        .plus(add(Domain.IMPLIED_INTEGER, NetworkLimits.QUANTITY, Math.max(0, present - free), series.excessCost));
    mip.addRow(parts.equalTo(level));
    return parts;
  }

  private Variable add(Domain domain, int most, double present, double cost) {
    Variable variable = mip.addVariable("v" + mip.variables().size(), domain, 0, most);
    start.set(variable, present);
    objective.add(cost, variable);
    return variable;
  }
}
