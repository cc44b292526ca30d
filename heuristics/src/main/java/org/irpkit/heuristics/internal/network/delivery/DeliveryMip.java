package org.irpkit.heuristics.internal.network.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.irpkit.heuristics.internal.network.state.CustomerStock;
import org.irpkit.heuristics.internal.network.state.DepotStock;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;
import org.irpkit.model.network.NetworkLimits;

/**
 * Bouvier et al.'s generic flow MILP, section 3.2. An operator unloads what it wants to decide
 * anew, and adds vehicles and deliveries with their present values. What is still loaded stays
 * fixed. Only the stocks that a delivery touches are modelled.
 */
final class DeliveryMip {
  private static final double ROUNDING = 1e-5;

  private final NetworkState state;
  private final FlatNetwork tables;
  private final boolean paper;
  private final Domain unitDomain;
  private final Mip mip = new Mip();
  private final List<Variable> vehicles = new ArrayList<>();
  private final Assignment start = new Assignment();
  private final Expression.Builder objective = Expression.builder();

  /** By site and commodity, and then by day: what the deliveries take or bring. */
  private final Map<Integer, Expression.Builder[]> flows = new TreeMap<>();

  /**
   * An empty model.
   *
   * @param unitDomain if deliveries are not declared integer, they may come out fractional where
   *     several commodities fill a vehicle
   */
  DeliveryMip(Operators operators, Domain unitDomain) {
    this.unitDomain = unitDomain;
    state = operators.state();
    paper = operators.paper();
    tables = state.tables;
  }

  /** A number of vehicles, or of stops, at a cost each. */
  Variable addVehicles(double cost, int most, int present) {
    Variable count = add(Domain.INTEGER, most, present);
    objective.add(cost, count);
    vehicles.add(count);
    return count;
  }

  /** The units of a commodity that go from a depot on one day to a customer on another. */
  Variable addDelivery(
      int commodity, int depot, int day, int customer, int arrival, int most, int present) {
    Variable units = add(unitDomain, Math.max(most, present), present);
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
    if (!tables.handles(customer, commodity) || !tables.supplies(depot, commodity)) {
      return false;
    }
    DepotStock stock = state.depotStock(depot, commodity);
    return stock.level(day) > 0
        && (tables.series(customer, commodity).isUsed || (!paper && stock.costOfSending(day) < 0));
  }

  /**
   * The most that one delivery can usefully bring: the demand still to come and the free capacity,
   * unless excess is cheaper at the customer than at the depot.
   */
  int usefulUnits(int commodity, int depot, int day, int customer, int arrival) {
    FlatNetwork.Series there = tables.series(customer, commodity);
    long useful = state.depotStock(depot, commodity).level(day);
    if (there.excessCost * (tables.days - arrival)
        >= tables.series(depot, commodity).excessCost * (tables.days - day)) {
      long demand = Arrays.stream(there.flow, arrival + 1, tables.days).asLongStream().sum();
      useful =
          Math.min(
              useful, demand + Arrays.stream(there.free, arrival, tables.days).max().orElse(0));
    }
    return (int) useful;
  }

  /** Solves from the present values. */
  Assignment solve(DeliverySolver solver) {
    flows.forEach(this::addStock);
    mip.minimize(objective.build());
    return solver.solve(mip, vehicles, start);
  }

  /** A solution's value, rounded down: sending less is always feasible. */
  static int units(Assignment solution, Variable variable) {
    return (int) Math.max(0, solution.value(variable) + ROUNDING);
  }

  private Expression.Builder[] flow(int site, int commodity) {
    return flows.computeIfAbsent(
        site * tables.commodities + commodity,
        row ->
            Stream.generate(Expression::builder)
                .limit(tables.days)
                .toArray(Expression.Builder[]::new));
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
  private void addDepot(FlatNetwork.Series series, DepotStock fixed, Expression.Builder[] sent) {
    Expression level = Expression.of(0);
    for (int day = 0; day < tables.days; day++) {
      int net = fixed.level(day) - (day == 0 ? 0 : fixed.level(day - 1));
      level = addNight(level, Expression.of(net).minus(sent[day].build()), series, day);
      // The gap is to be a share of the cost at stake, not of all the depot's excess.
      objective.add(-series.excessCost * Math.max(0, start.value(level) - series.free[day]));
    }
  }

  /** Equations (6g) and (6b). */
  private void addCustomer(
      FlatNetwork.Series series, CustomerStock fixed, Expression.Builder[] brought) {
    Expression level = Expression.of(series.initial);
    for (int day = 0; day < tables.days; day++) {
      Expression change = brought[day].add(fixed.delivered(day)).build();
      int demand = series.flow[day];
      if (demand > 0) {
        double present = Math.max(0, demand - start.value(level));
        Expression lost =
            level.size() == 0
                ? Expression.of(present)
                : add(Domain.IMPLIED_INTEGER, demand, present);
        objective.add(series.shortageCost, lost);
        if (level.size() > 0 && !isZero(change)) {
          mip.addRow(level.plus(lost).atLeast(demand));
        }
        change = change.plus(lost).minus(demand);
      }
      level = addNight(level, change, series, day);
    }
  }

  /**
   * Charges a night, and returns its level as a free and then an excess variable. A night that is
   * like the one before shares its variables, and one that no delivery affects needs none.
   */
  private Expression addNight(
      Expression before, Expression change, FlatNetwork.Series series, int day) {
    Expression level = before.plus(change);
    double present = start.value(level);
    int free = series.free[day];
    if (level.size() == 0) {
      objective.add(series.excessCost * Math.max(0, present - free));
      return level;
    }
    Expression parts = before;
    if (!isZero(change) || free != series.free[day - 1]) {
      parts =
          add(Domain.IMPLIED_INTEGER, free, Math.min(present, free))
              .plus(
                  add(Domain.IMPLIED_INTEGER, NetworkLimits.QUANTITY, Math.max(0, present - free)));
      mip.addRow(parts.equalTo(level));
    }
    objective.add(series.excessCost, parts.variable(1));
    return parts;
  }

  private static boolean isZero(Expression expression) {
    return expression.size() == 0 && expression.constant() == 0;
  }

  private Variable add(Domain domain, int most, double present) {
    Variable variable = mip.addVariable("v" + mip.variables().size(), domain, 0, most);
    start.set(variable, present);
    return variable;
  }
}
