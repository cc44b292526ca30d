package org.irpkit.matheuristic.internal.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.irpkit.matheuristic.internal.pricing.Effort;
import org.irpkit.matheuristic.internal.pricing.PricedRoute;
import org.irpkit.model.Budget;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;
import org.irpkit.model.testing.TinyInstances;

/**
 * The Lagrangian value of pricing against enumeration, in which each column is priced by its
 * coefficients in the LP. Duals, cuts and branches are random.
 */
class RouteMasterTest {
  private static final int CUSTOMERS = 5;
  private static final int DAYS = 3;

  @Property(seed = "1", tries = 40)
  void pricingAgreesWithEnumeration(@ForAll @LongRange(min = 0, max = 1_000_000) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TwoIndexFormulation model =
        new TwoIndexFormulation(TinyInstances.random(seed, CUSTOMERS, DAYS, seed % 2 == 0));
    try (Workers workers = new Workers(2)) {
      RouteMaster master = new RouteMaster(new ModelIndex(model), List.of(), workers);
      Restrictions node = Restrictions.NONE;
      List<RowSlot> rows = new ArrayList<>(master.rows().stream().map(RowSlot::new).toList());
      for (int count = 0; count < 4; count++) {
        rows.add(new RowSlot(randomCut(master, random)));
        rows.add(new RowSlot(randomSubsetRow(master, random)));
        List<Leg> legs = model.legs(random.nextInt(DAYS));
        Variable variable =
            count == 0 ? model.visit(1, 0) : legs.get(random.nextInt(legs.size())).variable();
        RowSlot branch = new RowSlot(master.branchRow(variable));
        branch.lower = random.nextInt(2);
        branch.upper = branch.lower;
        rows.add(branch);
        node = node.with(new Branch(branch.row, branch.lower, branch.upper));
      }
      double[] duals = new double[rows.size()];
      LinearCosts costs = master.costs(model.mip().objective());
      double expected = costs.constant();
      for (int place = 0; place < duals.length; place++) {
        RowSlot slot = rows.get(place);
        duals[place] =
            random.nextDouble(
                Double.isFinite(slot.upper) ? -6 : 0, Double.isFinite(slot.lower) ? 25 : 1e-300);
        duals[place] = duals[place] > 0 && !Double.isFinite(slot.lower) ? 0 : duals[place];
        expected +=
            duals[place] == 0
                ? 0
                : duals[place] * ((duals[place] > 0 ? slot.lower : slot.upper) - slot.row.constant);
      }
      Enumeration all = new Enumeration(master, node, costs, rows, duals);
      for (int day = 0; day < DAYS; day++) {
        expected += model.mip().upperBound(model.routes(day)) * all.least(day, new int[0]);
      }
      Master.Priced priced =
          master.price(
              new ReducedCosts(master.index(), costs, rows, duals),
              node,
              Effort.EXACT,
              List.of(),
              Budget.iterations(1).start());
      assertThat(priced.exact()).isTrue();
      assertThat(priced.value()).isCloseTo(expected, within(1e-7));
    }
  }

  private static MasterRow randomCut(RouteMaster master, SplittableRandom random) {
    TwoIndexFormulation model = master.index().model;
    BitSet set = new BitSet();
    random.ints(3, 1, CUSTOMERS + 1).forEach(set::set);
    int day = random.nextInt(DAYS);
    Cut cut =
        random.nextBoolean()
            ? model.capacityCut(day, set)
            : model.subtourCut(day, set, set.nextSetBit(0));
    Expression withLevel = cut.terms().plus(model.level(random.nextInt(CUSTOMERS + 1), day));
    return master.cutRow(new Cut(withLevel, cut.borders()), "random");
  }

  private static MasterRow randomSubsetRow(RouteMaster master, SplittableRandom random) {
    boolean[] members = new boolean[CUSTOMERS + 1];
    boolean[] memory = new boolean[CUSTOMERS + 1];
    random.ints(3, 1, CUSTOMERS + 1).forEach(site -> members[site] = true);
    random.ints(2, 1, CUSTOMERS + 1).forEach(site -> memory[site] = true);
    return new MasterRow.Builder(master.index())
        .add(new SubsetRow(random.nextInt(DAYS), members, memory))
        .between(-1, Double.POSITIVE_INFINITY);
  }

  /** Prices all routes. */
  private static final class Enumeration {
    private final RouteMaster master;
    private final Restrictions node;
    private final LinearCosts costs;
    private final List<RowSlot> rows;
    private final double[] duals;
    private final LotTable lots;
    private final Coefficients coefficients;

    Enumeration(
        RouteMaster master,
        Restrictions node,
        LinearCosts costs,
        List<RowSlot> rows,
        double[] duals) {
      this.master = master;
      this.node = node;
      this.costs = costs;
      this.rows = rows;
      this.duals = duals;
      lots = master.lotTable();
      coefficients = new Coefficients(master.variables());
    }

    /** The least reduced cost of the routes that start so, or 0. */
    double least(int day, int[] start) {
      double least = start.length == 0 ? 0 : Math.min(0, filled(day, start));
      for (int next = 1; next <= CUSTOMERS; next++) {
        int[] longer = Arrays.copyOf(start, start.length + 1);
        longer[start.length] = next;
        if (Arrays.stream(longer).distinct().count() == longer.length) {
          least = Math.min(least, least(day, longer));
        }
      }
      return least;
    }

    /** With the units that pay most, each priced as a column with that unit alone. */
    private double filled(int day, int[] route) {
      Column empty = column(day, route, new long[route.length], new int[0]);
      if (!node.allows(empty)) {
        return 0;
      }
      double base = reducedCost(empty);
      List<Double> units = new ArrayList<>();
      for (int stop = 0; stop < route.length; stop++) {
        long[] quantities = new long[route.length];
        quantities[stop] = 1;
        for (int lot : lots.open(day, route[stop])) {
          double unit = reducedCost(column(day, route, quantities, new int[] {lot})) - base;
          units.addAll(Collections.nCopies((int) lots.all().get(lot).size(), Math.min(0, unit)));
        }
      }
      return base
          + units.stream()
              .mapToDouble(unit -> unit)
              .sorted()
              .limit(master.index().model.loadLimit())
              .sum();
    }

    private Column column(int day, int[] route, long[] quantities, int[] taken) {
      long[] amounts = Arrays.stream(taken).mapToLong(lot -> 1).toArray();
      return Column.ofRoute(
          master.index(), new PricedRoute(day, route, quantities, taken, amounts, 0), lots);
    }

    private double reducedCost(Column column) {
      coefficients.compute(column, rows);
      int[] places = coefficients.positions();
      double[] values = coefficients.values();
      return column.dot(costs.byVariable())
          - IntStream.range(0, places.length)
              .mapToDouble(entry -> duals[places[entry]] * values[entry])
              .sum();
    }
  }
}
