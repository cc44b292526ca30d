package org.irpkit.instances.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.irpkit.model.Metric;
import org.irpkit.model.Point;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkSite;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;

/**
 * Makes random networks in the shape that Bouvier et al. describe in their appendix C. Immutable.
 * The same settings and seed give the same network on every platform.
 *
 * <p>Sites cluster round industrial regions across Europe, and routes take up to a week or so.
 * Nothing is released or used at weekends. One commodity is used by about 40% of the customers and
 * most by about a tenth; half of the depots release each. A customer uses on average 6% of a
 * vehicle a day, and a few use far more. Supply is 90% to 120% of demand.
 */
public final class NetworkGenerator {
  /** The paper's size: 16 depots, 600 customers, 30 commodities and 21 days. */
  public static final NetworkGenerator DEFAULT = new NetworkGenerator(16, 600, 30, 21);

  private static final int VEHICLE_LENGTH = 13_000;
  private static final double DAILY_VEHICLES_PER_CUSTOMER = 0.06;
  private static final double ROAD_PER_STRAIGHT_KILOMETRE = 1.25;
  private static final double KILOMETRES_PER_HOUR = 65;
  private static final int HOURS_PER_DAY = 9;

  private final int depots;
  private final int customers;
  private final int commodities;
  private final int days;

  private NetworkGenerator(int depots, int customers, int commodities, int days) {
    this.depots = depots;
    this.customers = customers;
    this.commodities = commodities;
    this.days = days;
  }

  public NetworkGenerator withDepots(int value) {
    return new NetworkGenerator(value, customers, commodities, days);
  }

  public NetworkGenerator withCustomers(int value) {
    return new NetworkGenerator(depots, value, commodities, days);
  }

  public NetworkGenerator withCommodities(int value) {
    return new NetworkGenerator(depots, customers, value, days);
  }

  public NetworkGenerator withDays(int value) {
    return new NetworkGenerator(depots, customers, commodities, value);
  }

  /**
   * Takes O(sites² + sites × commodities × days).
   *
   * @throws IllegalArgumentException if a size is beyond the {@link NetworkLimits}
   */
  public Network generate(long seed) {
    NetworkLimits.checkSize(days, depots, customers, commodities);
    // Random's sequence is fixed by its specification. Mixing parts the neighbouring seeds.
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Network.Builder builder =
        Network.builder().days(days).vehicle(VEHICLE_LENGTH, 3).tariff(new Tariff(150, 40, 1));
    List<Map<Integer, Stock>> stocks =
        Stream.<Map<Integer, Stock>>generate(HashMap::new).limit(depots + customers).toList();
    double[][] volumes = dailyVolumes(random);
    for (int commodity = 0; commodity < commodities; commodity++) {
      int length = 50 * (6 + random.nextInt(15));
      builder.commodity(new Commodity("M" + (commodity + 1), length));
      addStocks(stocks, commodity, length, volumes[commodity], random);
    }
    List<Point> points = locations(random);
    for (int site = 0; site < points.size(); site++) {
      Optional<Point> point = Optional.of(points.get(site));
      if (site < depots) {
        builder.depot(new NetworkSite("D" + (site + 1), point, stocks.get(site)));
      } else {
        builder.customer(new NetworkSite("C" + (site - depots + 1), point, stocks.get(site)));
      }
    }
    double[][] kilometres = new double[points.size()][points.size()];
    double[][] hours = new double[points.size()][points.size()];
    for (int from = 0; from < points.size(); from++) {
      for (int to = 0; to < points.size(); to++) {
        kilometres[from][to] =
            Math.ceil(
                ROAD_PER_STRAIGHT_KILOMETRE
                    * Metric.GREAT_CIRCLE.between(points.get(from), points.get(to)));
        hours[from][to] = Math.ceil(10 * kilometres[from][to] / KILOMETRES_PER_HOUR) / 10;
      }
    }
    return builder.distances(kilometres).durations(hours, HOURS_PER_DAY).build();
  }

  /** The length that each customer uses of each commodity on a working day. */
  private double[][] dailyVolumes(Random random) {
    double[][] volumes = new double[commodities][customers];
    double total = 0;
    for (int customer = 0; customer < customers; customer++) {
      double size = StrictMath.exp(0.7 * random.nextGaussian());
      int certain = random.nextInt(commodities);
      for (int commodity = 0; commodity < commodities; commodity++) {
        if (commodity == certain || random.nextDouble() < 0.06 + 0.3 / (1 + commodity)) {
          volumes[commodity][customer] = size * StrictMath.exp(0.6 * random.nextGaussian());
          total += volumes[commodity][customer];
        }
      }
    }
    double scale = DAILY_VEHICLES_PER_CUSTOMER * customers * VEHICLE_LENGTH / total;
    for (double[] row : volumes) {
      Arrays.setAll(row, customer -> row[customer] * scale);
    }
    return volumes;
  }

  private void addStocks(
      List<Map<Integer, Stock>> stocks,
      int commodity,
      int length,
      double[] volumes,
      Random random) {
    // About four to nine times the share of a vehicle, over 1,000 km, that a unit takes.
    int shortageCost = length * (35 + random.nextInt(45)) / 100;
    int excessCost = 2 + random.nextInt(random.nextBoolean() ? 6 : 40);
    double demand = 0;
    for (int customer = 0; customer < customers; customer++) {
      double rate = volumes[customer] / length;
      if (rate > 0) {
        demand += rate;
        stocks
            .get(depots + customer)
            .put(
                commodity,
                Stock.daily(series(rate, random))
                    .withInitial((int) Math.round(rate * (2 + 3 * random.nextDouble())))
                    .withExcess(2 * excessCost, 2 + (int) (7 * rate))
                    .withShortageCost(shortageCost));
      }
    }
    double[] shares = new double[depots];
    Arrays.setAll(shares, depot -> random.nextBoolean() ? 0.2 + random.nextDouble() : 0);
    shares[random.nextInt(depots)] += 1;
    double perShare = demand * (0.9 + 0.3 * random.nextDouble()) / Arrays.stream(shares).sum();
    for (int depot = 0; depot < depots; depot++) {
      double rate = shares[depot] * perShare;
      if (rate > 0) {
        stocks
            .get(depot)
            .put(
                commodity,
                Stock.daily(series(rate, random))
                    .withInitial((int) Math.round(2 * rate))
                    .withExcess(excessCost, 2 + (int) (4 * rate)));
      }
    }
  }

  /** Whole units that follow a rate, give or take half, on five days of each seven. */
  private int[] series(double rate, Random random) {
    int[] series = new int[days];
    double due = random.nextDouble();
    for (int day = 0; day < days; day++) {
      due += day % 7 < 5 ? rate * (0.5 + random.nextDouble()) : 0;
      series[day] = (int) due;
      due -= series[day];
    }
    return series;
  }

  /** Regions are densest in the west, and reach from Portugal to Turkey. */
  private List<Point> locations(Random random) {
    List<Point> regions = new ArrayList<>();
    for (int region = 0; region < 3 + customers / 25; region++) {
      double east = random.nextDouble();
      regions.add(new Point(-8 + 38 * east * east, 38 + 14 * random.nextDouble()));
    }
    List<Point> points = new ArrayList<>();
    for (int site = 0; site < depots + customers; site++) {
      Point centre = regions.get(random.nextInt(regions.size()));
      points.add(
          new Point(
              Math.rint(1e4 * (centre.x() + 1.2 * random.nextGaussian())) / 1e4,
              Math.rint(1e4 * (centre.y() + 0.8 * random.nextGaussian())) / 1e4));
    }
    return points;
  }
}
