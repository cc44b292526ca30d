package org.irpkit.matheuristic.internal.master;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.irpkit.matheuristic.internal.pricing.Effort;
import org.irpkit.matheuristic.plugin.Lot;
import org.irpkit.matheuristic.plugin.Pricer;
import org.irpkit.model.Deadline;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * The master over routes with delivery patterns, after Desaulniers, Rakke and Coelho, "A
 * Branch-Price-and-Cut Algorithm for the Inventory-Routing Problem". Its rows say that each lot
 * arrives, that a customer has at most one visit a day, that the fleet suffices, and that the
 * supplier has the stock. docs/bounds.md states it, and why its bound is valid.
 */
public final class RouteMaster implements Master {
  public static final String NAME = "routes";

  /** What a customer remembers at first. More slows pricing before it is known where it pays. */
  public static final int FIRST_NEIGHBOURS = 5;

  /** A route of less weight is not worth a longer memory; a judgement, not tuned. */
  private static final double LEAST_CYCLE = 0.01;

  /** The others need rows on levels or quantities that lots do not give. */
  private static final Set<Feature> STATED =
      Set.of(
          Feature.ENDING_LEVELS,
          Feature.LOGISTIC_RATIO,
          Feature.VEHICLE_TYPES,
          Feature.VEHICLE_COSTS,
          Feature.ADMITTED_TYPES,
          Feature.TRAVEL_TIMES,
          Feature.MAXIMUM_DURATION,
          Feature.TIME_WINDOWS,
          Feature.CLOSED_DAYS,
          Feature.CLOSED_ROADS,
          Feature.VISIT_COSTS);

  private final ModelIndex index;
  private final Instance instance;
  private final Projection projection;
  private final LotTable lots;
  private final RoutePricing pricing;
  private final BranchRows branchRows;
  private final List<MasterRow> rows = new ArrayList<>();

  /** By day, where the stock can run out. */
  private final Map<Integer, MasterRow> stockRows = new HashMap<>();

  public RouteMaster(ModelIndex index, List<Pricer> pricers, Workers workers) {
    this.index = index;
    TwoIndexFormulation model = index.model;
    instance = model.instance();
    projection = new Projection(index);
    branchRows = new BranchRows(index);
    lots = new LotTable(instance, model.loadLimit(), overfill());
    pricing = new RoutePricing(index, lots, pricers, workers);
    for (int lot = 0; lot < lots.all().size(); lot++) {
      rows.add(
          new MasterRow.Builder(index)
              .add(index.variables + lot, 1)
              .between(lots.all().get(lot).needed() ? 1 : Double.NEGATIVE_INFINITY, 1));
    }
    double mostDelivered = 0;
    for (int day = 0; day < index.days; day++) {
      for (int customer = 1; customer < index.sites; customer++) {
        rows.add(branchRows.of(model.visit(customer, day), Double.NEGATIVE_INFINITY, 1));
      }
      double vehicles = index.upper[index.routes[day]];
      rows.add(branchRows.of(model.routes(day), Double.NEGATIVE_INFINITY, vehicles));
      int today = day;
      mostDelivered =
          Math.min(
              mostDelivered + vehicles * (double) model.loadLimit(),
              lots.all().stream()
                  .filter(lot -> lot.firstDay() <= today)
                  .mapToDouble(Lot::size)
                  .sum());
      MasterRow stock =
          projection
              .of(model.level(Instance.SUPPLIER, day))
              .scaledBetween(0, Double.POSITIVE_INFINITY);
      if (stock.constant + mostDelivered * stock.coefficients[0] < 0) {
        rows.add(stock);
        stockRows.put(day, stock);
      }
    }
  }

  /** Refuses by name what the master does not state. */
  public static void require(Instance instance) {
    Feature.require(STATED, instance, "the formulation " + NAME, "leave the choice to irpkit");
  }

  /** Whether the master has every row that the two-index model has for the instance. */
  public static boolean fits(Instance instance) {
    return Feature.beyond(STATED, instance).isEmpty();
  }

  /** A plan stays feasible without its last unneeded units, so they count only where they pay. */
  private boolean[] overfill() {
    boolean[] overfill = new boolean[index.sites];
    for (int customer = 1; customer < index.sites; customer++) {
      overfill[customer] =
          instance.variant().objective() == Objective.LOGISTIC_RATIO
              || instance.holdingCost(customer) < instance.holdingCost(Instance.SUPPLIER);
    }
    return overfill;
  }

  LotTable lotTable() {
    return lots;
  }

  public List<Lot> lots() {
    return lots.all();
  }

  public MasterRow visitRow(int customer, int day) {
    return branchRows.of(index.model.visit(customer, day));
  }

  public MasterRow fleetRow(int day) {
    return branchRows.of(index.model.routes(day));
  }

  /** What one more step of the supplier's stock on each day is worth, given the rows' duals. */
  public double[] stockDuals(Map<MasterRow, Double> duals) {
    double[] worth = new double[index.days];
    stockRows.forEach(
        (day, row) -> worth[day] = duals.getOrDefault(row, 0.0) * -row.coefficients[0]);
    return worth;
  }

  public MasterRow lotRow(int lot) {
    return rows.get(lot);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public ModelIndex index() {
    return index;
  }

  @Override
  public int variables() {
    return index.variables + lots.all().size();
  }

  @Override
  public List<MasterRow> rows() {
    return rows;
  }

  /** An artificial column for each needed lot, at its share of a direct trip. */
  @Override
  public List<Column> firstColumns() {
    List<Column> columns = new ArrayList<>();
    for (int place = 0; place < lots.all().size(); place++) {
      Lot lot = lots.all().get(place);
      int customer = lot.customer();
      double trip = instance.distance(0, customer) + instance.distance(customer, 0);
      double holding =
          instance.variant().objective() == Objective.COST
              ? Math.max(0, instance.holdingCost(customer) - instance.holdingCost(0))
              : 0;
      double price =
          index.costUnit
              + (double) lot.size()
                  * (trip / (double) index.model.loadLimit()
                      + holding * (index.days - lot.lastDay()));
      if (lot.needed()) {
        columns.add(new Column(rows.get(place), 1, price));
      }
    }
    return columns;
  }

  /** One for each row and a few more, as tuned on the quick set. */
  @Override
  public int spareColumns() {
    return rows.size() + 50;
  }

  @Override
  public LinearCosts costs(Expression objective) {
    return LinearCosts.of(projection.of(objective).between(0, 0), variables());
  }

  @Override
  public MasterRow cutRow(Cut cut, String family) {
    return projection
        .of(cut.terms())
        .bordersOf(cut, false)
        .family(family)
        .scaledBetween(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public MasterRow branchRow(Expression sum) {
    return branchRows.of(sum);
  }

  @Override
  public Assignment assignment(MasterPoint point) {
    return projection.withLevels(point);
  }

  @Override
  public boolean pricesRoutes() {
    return true;
  }

  @Override
  public Priced price(
      ReducedCosts costs, Restrictions node, Effort effort, List<Column> near, Deadline deadline) {
    return pricing.price(costs, node, effort, near, deadline);
  }

  @Override
  public boolean admits(Column column) {
    return column.route == null || pricing.admits(column.day, column.route.customers());
  }

  @Override
  public boolean narrow(MasterPoint point, int mostNeighbours) {
    boolean narrowed = false;
    for (int day = 0; day < index.days; day++) {
      List<int[]> routes =
          point.columns(day).stream()
              .filter(part -> part.weight() > LEAST_CYCLE)
              .sorted((one, other) -> Double.compare(other.weight(), one.weight()))
              .map(part -> Objects.requireNonNull(part.column().route).customers())
              .toList();
      narrowed |= pricing.barCycles(day, routes, mostNeighbours);
    }
    return narrowed;
  }

  @Override
  public List<MasterRow> ownCuts(MasterPoint point, List<MasterRow> present, boolean costly) {
    return costly ? new SubsetRowSeparation(index, lots, point, present).cuts() : List.of();
  }

  @Override
  public BitSet hopeless(
      ReducedCosts costs, Restrictions node, DoublePredicate tooMuch, Deadline deadline) {
    return pricing.hopeless(costs, node, tooMuch, deadline);
  }
}
