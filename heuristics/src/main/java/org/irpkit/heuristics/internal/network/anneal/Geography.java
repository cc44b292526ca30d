package org.irpkit.heuristics.internal.network.anneal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;

/** What the moves know about a network beforehand. Immutable, and shared between threads. */
final class Geography {
  /** The near customers that a move may choose from. A judgement. */
  private static final int NEIGHBOURS = 24;

  /** By customer: the nearest customers, itself first. */
  final int[][] neighbours;

  /** By customer: the depots that have something for it, the cheapest to come from first. */
  final int[][] suppliers;

  /** The cost of a typical direct route. Temperatures and penalties are multiples of it. */
  final double routeCost;

  /** By commodity: the units that are moved at once, which is 1 unless a truck holds very many. */
  final int[] lots;

  private final int sites;
  private final int[][] goods;
  private final boolean[] serves;

  Geography(FlatNetwork tables) {
    sites = tables.sites;
    lots =
        IntStream.range(0, tables.commodities)
            .map(commodity -> 1 + tables.unitsIn(tables.capacity, commodity) / 72)
            .toArray();
    neighbours = new int[sites][];
    suppliers = new int[sites][];
    goods = new int[tables.depots * sites][];
    serves = new boolean[goods.length];
    for (int depot = 0; depot < tables.depots; depot++) {
      listGoods(tables, depot);
    }
    double sum = 0;
    for (int site = tables.depots; site < sites; site++) {
      int customer = site;
      neighbours[customer] =
          sorted(
                  IntStream.range(tables.depots, sites),
                  other ->
                      other == customer
                          ? -1
                          : tables.legCost(customer, other) + tables.legCost(other, customer))
              .limit(NEIGHBOURS)
              .toArray();
      suppliers[customer] =
          sorted(
                  IntStream.range(0, tables.depots).filter(depot -> serves(depot, customer)),
                  depot -> tables.legCost(depot, customer))
              .toArray();
      sum +=
          Arrays.stream(suppliers[customer])
              .limit(2)
              .mapToDouble(depot -> tables.directCost(depot, customer))
              .average()
              .orElse(tables.directCost(0, customer));
    }
    routeCost = sum > 0 ? sum / (sites - tables.depots) : 1;
  }

  /** The commodities that it can pay to take from a depot to a customer. */
  int[] goods(int depot, int customer) {
    return goods[depot * sites + customer];
  }

  boolean serves(int depot, int customer) {
    return serves[depot * sites + customer];
  }

  private void listGoods(FlatNetwork tables, int depot) {
    int[] stocked =
        IntStream.range(0, tables.commodities)
            .filter(commodity -> tables.supplies(depot, commodity))
            .toArray();
    for (int site = tables.depots; site < sites; site++) {
      int customer = site;
      goods[depot * sites + customer] =
          Arrays.stream(stocked).filter(commodity -> tables.handles(customer, commodity)).toArray();
      serves[depot * sites + customer] = goods(depot, customer).length > 0;
    }
  }

  private static IntStream sorted(IntStream items, IntToDoubleFunction key) {
    return items
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(Integer::intValue);
  }
}
