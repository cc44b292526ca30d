package org.irpkit.model.testing.network;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.irpkit.model.Point;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkSite;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;

/** Networks small enough to work out on paper or to solve exactly. */
public final class TinyNetworks {
  private TinyNetworks() {}

  /**
   * Four days. Depot 0 (Plant) releases crates and racks; customer 1 (Near) is reached on the day
   * of departure, and customer 2 (Far), which takes no racks, a day later.
   */
  public static Network example() {
    return Network.builder()
        .days(4)
        .vehicle(10, 2)
        .tariff(new Tariff(20, 5, 0.5))
        .commodity(new Commodity("crate", 1))
        .commodity(new Commodity("rack", 2.5))
        .depot(
            new NetworkSite(
                "Plant",
                Optional.of(new Point(2.35, 48.85)),
                Map.of(
                    0,
                    Stock.daily(3).withInitial(4).withExcess(2, 8),
                    1,
                    Stock.daily(1, 0, 1, 0).withExcess(1, 1))))
        .customer(
            new NetworkSite(
                "Near",
                Optional.of(new Point(2.5, 48.9)),
                Map.of(
                    0,
                    Stock.daily(2).withInitial(2).withExcess(3, 3).withShortageCost(30),
                    1,
                    Stock.daily(0, 1, 0, 1).withExcess(4, 1).withShortageCost(50))))
        .customer(
            new NetworkSite(
                "Far",
                Optional.of(new Point(3, 49)),
                Map.of(0, Stock.daily(0, 1, 2, 2).withExcess(1.5, 3).withShortageCost(40))))
        .distances(new double[][] {{0, 10, 50}, {12, 0, 30}, {50, 34, 0}})
        .durations(new double[][] {{0, 4.1, 10}, {4, 0, 4.9}, {10, 9, 0}}, 9)
        .build();
  }

  /**
   * Two depots, three customers, two commodities and four days, with routes of several days and
   * matrices that are neither symmetric nor metric.
   */
  public static Network random(long seed) {
    return random(seed, 3, 2, 4);
  }

  /** As {@link #random(long)}, in another size. */
  public static Network random(long seed, int customers, int commodities, int days) {
    return random(seed, customers, commodities, days, 1);
  }

  /**
   * Likewise, with vehicles that hold so many times the length and make as many times the stops.
   */
  public static Network random(long seed, int customers, int commodities, int days, int scale) {
    SplittableRandom random = new SplittableRandom(seed);
    Network.Builder builder =
        Network.builder()
            .days(days)
            .vehicle(scale * random.nextInt(6, 13), scale * random.nextInt(2, 4))
            .tariff(new Tariff(random.nextInt(5, 30), random.nextInt(6), 0.5));
    for (int commodity = 0; commodity < commodities; commodity++) {
      builder.commodity(new Commodity("m" + commodity, random.nextInt(2, 7) / 2.0));
    }
    int sites = 2 + customers;
    for (int site = 0; site < sites; site++) {
      Map<Integer, Stock> stocks = new HashMap<>();
      for (int commodity = 0; commodity < commodities; commodity++) {
        Stock stock =
            Stock.daily(random.ints(days, 0, site < 2 ? customers + 1 : 4).toArray())
                .withInitial(random.nextInt(4))
                .withExcess(random.nextInt(1, 9), random.ints(days, 0, 6).toArray());
        if (random.nextInt(6) > 0) {
          stocks.put(commodity, site < 2 ? stock : stock.withShortageCost(random.nextInt(10, 60)));
        }
      }
      if (site < 2) {
        builder.depot(new NetworkSite("d" + site, stocks));
      } else {
        builder.customer(new NetworkSite("c" + site, stocks));
      }
    }
    return builder
        .distances(matrix(random, sites, 60))
        .durations(matrix(random, sites, 11), 8)
        .build();
  }

  private static double[][] matrix(SplittableRandom random, int size, int limit) {
    double[][] matrix = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        matrix[from][to] = from == to ? 0 : random.nextInt(1, limit);
      }
    }
    return matrix;
  }
}
