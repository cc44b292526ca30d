package org.irpkit.matheuristic.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.irpkit.matheuristic.internal.pricing.Effort;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * The two-index model itself. The LP starts with the trips between near neighbours, and the others
 * are priced in by inspection.
 */
public final class CompactMaster implements Master {
  /** Few optimal trips go further; a judgement, not tuned. */
  private static final int NEIGHBOURS = 6;

  private final ModelIndex index;
  private final List<MasterRow> rows;
  private final BranchRows branchRows;

  /** By variable, so that each has one column in all nodes. */
  private final Column[] columns;

  public CompactMaster(ModelIndex index) {
    this.index = index;
    branchRows = new BranchRows(index);
    rows =
        index.model.mip().rows().stream()
            .map(row -> row.constraint())
            .map(
                row ->
                    new MasterRow.Builder(index)
                        .add(row.terms())
                        .scaledBetween(row.lower(), row.upper()))
            .toList();
    columns = new Column[index.variables];
    Arrays.setAll(columns, variable -> Column.ofVariable(index, variable));
  }

  @Override
  public String name() {
    return index.model.name();
  }

  @Override
  public ModelIndex index() {
    return index;
  }

  @Override
  public int variables() {
    return index.variables;
  }

  @Override
  public List<MasterRow> rows() {
    return rows;
  }

  @Override
  public List<Column> firstColumns() {
    Instance instance = index.model.instance();
    double[] reach = new double[index.sites];
    Arrays.setAll(
        reach,
        site ->
            site == Instance.SUPPLIER || NEIGHBOURS >= instance.customers()
                ? Double.POSITIVE_INFINITY
                : IntStream.range(1, index.sites)
                    .mapToDouble(other -> instance.distance(site, other))
                    .sorted()
                    .toArray()[NEIGHBOURS]);
    return Arrays.stream(columns)
        .filter(
            column ->
                !column.isPriced()
                    || column.lower > 0
                    || instance.distance(column.path[0], column.path[1])
                        <= Math.max(reach[column.path[0]], reach[column.path[1]]))
        .toList();
  }

  /** As tuned on the proof set. */
  @Override
  public int spareColumns() {
    return rows.size() / 5;
  }

  @Override
  public LinearCosts costs(Expression objective) {
    return LinearCosts.of(
        new MasterRow.Builder(index).add(objective).between(0, 0), index.variables);
  }

  @Override
  public MasterRow cutRow(Cut cut, String family) {
    return new MasterRow.Builder(index)
        .add(cut.terms())
        .bordersOf(cut, true)
        .family(family)
        .scaledBetween(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public MasterRow branchRow(Expression sum) {
    return branchRows.of(sum);
  }

  @Override
  public Assignment assignment(MasterPoint point) {
    return new Assignment(point.values);
  }

  @Override
  public boolean pricesRoutes() {
    return false;
  }

  @Override
  public Priced price(
      ReducedCosts costs, Restrictions node, Effort effort, List<Column> near, Deadline deadline) {
    double sum = 0;
    double size = 0;
    List<Column> paying = new ArrayList<>();
    for (int variable = 0; variable < index.variables; variable++) {
      double cost = costs.byVariable[variable];
      double part = cost > 0 ? cost * index.lower[variable] : 0;
      if (cost < 0 && !node.isZero(variable)) {
        part = cost * index.upper[variable];
        paying.add(columns[variable]);
      }
      sum += part;
      size += Math.abs(part);
    }
    paying.sort(Comparator.comparingDouble(costs::of));
    return new Priced(paying, List.of(), costs.valueWith(sum, size), true, 3L * index.variables);
  }

  @Override
  public boolean admits(Column column) {
    return true;
  }

  @Override
  public boolean narrow(MasterPoint point, int mostNeighbours) {
    return false;
  }

  @Override
  public List<MasterRow> ownCuts(MasterPoint point, List<MasterRow> present, boolean costly) {
    return List.of();
  }

  @Override
  public BitSet hopeless(
      ReducedCosts costs, Restrictions node, DoublePredicate tooMuch, Deadline deadline) {
    BitSet hopeless = new BitSet();
    for (int variable = 0; variable < index.variables; variable++) {
      if (index.isTrip(variable)
          && index.lower[variable] == 0
          && !node.isZero(variable)
          && tooMuch.test(Math.max(0, costs.byVariable[variable]))) {
        hopeless.set(variable);
      }
    }
    return hopeless;
  }
}
