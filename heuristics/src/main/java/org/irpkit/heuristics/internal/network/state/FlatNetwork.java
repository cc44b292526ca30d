package org.irpkit.heuristics.internal.network.state;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.Stock;
import org.jspecify.annotations.Nullable;

/**
 * A network as primitive arrays. Lengths are whole steps held in doubles, so their sums are exact.
 * Immutable, and shared between threads.
 */
public final class FlatNetwork {
  public final Network network;
  public final int days;
  public final int depots;
  public final int sites;
  public final int commodities;
  public final int maximumStops;
  public final double capacity;
  public final double[] length;
  public final double vehicleCost;

  /** More than any one unit or any one route can gain. */
  final double barrier;

  private final double[] legCost;
  private final long[] legTicks;
  private final long ticksPerDay;
  private final @Nullable Series[] series;
  private final boolean[] supplied;

  /** One commodity at one site, day by day. */
  public static final class Series {
    public final int initial;
    public final int[] flow;
    public final int[] free;
    public final double excessCost;
    public final double shortageCost;
    public final boolean isUsed;

    private Series(Stock stock, int days) {
      initial = stock.initial();
      flow = IntStream.range(0, days).map(stock::flow).toArray();
      free = IntStream.range(0, days).map(stock::freeCapacity).toArray();
      excessCost = stock.excessCost();
      shortageCost = stock.shortageCost();
      isUsed = stock.isUsed();
    }
  }

  public FlatNetwork(Network network) {
    this.network = network;
    days = network.days();
    depots = network.depots();
    sites = network.sites();
    commodities = network.commodities();
    maximumStops = network.maximumStops();
    vehicleCost = network.tariff().perVehicle();
    long[] steps =
        IntStream.range(0, commodities)
            .mapToLong(index -> millionths(network.commodity(index).length()))
            .toArray();
    long divisor =
        Arrays.stream(steps)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValue();
    long step = divisor > 0 ? divisor : millionths(network.vehicleLength());
    long wholeSteps = Math.floorDiv(millionths(network.vehicleLength()), step);
    double sliver = sliver(network, wholeSteps);
    length =
        Arrays.stream(steps)
            .mapToDouble(value -> value == 0 ? sliver : (double) Math.floorDiv(value, step))
            .toArray();
    capacity = wholeSteps + (Arrays.stream(steps).anyMatch(value -> value == 0) ? 0.5 : 0);
    ticksPerDay = millionths(network.hoursPerDay());
    legCost = new double[sites * sites];
    legTicks = new long[network.hasDurations() ? sites * sites : 0];
    Arrays.setAll(
        legCost,
        leg ->
            network.tariff().perStop()
                + network.tariff().perKilometre() * network.distance(leg / sites, leg % sites));
    Arrays.setAll(legTicks, leg -> millionths(network.duration(leg / sites, leg % sites)));
    series = new Series[sites * commodities];
    supplied = new boolean[depots * commodities];
    double dearestUnit = 0;
    for (int row = 0; row < series.length; row++) {
      Stock stock = network.stock(row / commodities, row % commodities).orElse(null);
      if (stock != null) {
        series[row] = new Series(stock, days);
        if (row < supplied.length) {
          supplied[row] = stock.isUsed() && length[row % commodities] <= capacity;
        }
        dearestUnit = Math.max(dearestUnit, stock.shortageCost() + days * stock.excessCost());
      }
    }
    barrier = 1 + 8 * dearestUnit;
  }

  /** The cost of driving to a customer and stopping there. */
  public double legCost(int from, int to) {
    return legCost[from * sites + to];
  }

  /** A leg's duration in millionths of an hour. */
  public long legTicks(int from, int to) {
    return legTicks.length == 0 ? 0 : legTicks[from * sites + to];
  }

  /** The nights that pass in so many millionths of an hour on the road. */
  public int delay(long ticks) {
    return ticks < ticksPerDay ? 0 : (int) Math.min(days, ticks / ticksPerDay);
  }

  public double directCost(int depot, int customer) {
    return vehicleCost + legCost(depot, customer);
  }

  public int directDelay(int depot, int customer) {
    return delay(legTicks(depot, customer));
  }

  public boolean handles(int site, int commodity) {
    return series[site * commodities + commodity] != null;
  }

  /** Whether a depot ever has a commodity, and a truck can take it. */
  public boolean supplies(int depot, int commodity) {
    return supplied[depot * commodities + commodity];
  }

  /** The site must handle the commodity. */
  public Series series(int site, int commodity) {
    return Objects.requireNonNull(series[site * commodities + commodity]);
  }

  /** The units of a commodity that fit in a length. */
  public int unitsIn(double room, int commodity) {
    return (int)
        Math.max(0, Math.min(NetworkLimits.QUANTITY, Math.floor(room / length[commodity])));
  }

  /**
   * What stands for a length of 0, since the searches take a truck without load for an empty one.
   * It is a power of two so small that all such units fit in half a step, which trucks then have in
   * addition. It stops where sums of 64 truckloads would no longer be exact in 53 bits.
   */
  private static double sliver(Network network, long capacity) {
    long units = 1;
    for (int commodity = 0; commodity < network.commodities(); commodity++) {
      for (int depot = 0; depot < network.depots(); depot++) {
        Stock stock = network.stock(depot, commodity).orElse(null);
        if (stock != null && network.commodity(commodity).length() == 0) {
          units +=
              stock.initial() + IntStream.range(0, network.days()).mapToLong(stock::flow).sum();
        }
      }
    }
    return Math.scalb(1.0, -Math.min(bits(units) + 1, 47 - bits(capacity)));
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** Rounds as the written decimal would, which binary arithmetic can miss only near a tie. */
  private static long millionths(double value) {
    double scaled = value * 1e6;
    if (Math.abs(scaled - Math.rint(scaled)) < 0.49) {
      return Math.round(scaled);
    }
    return BigDecimal.valueOf(value)
        .setScale(NetworkLimits.DECIMALS, RoundingMode.HALF_UP)
        .unscaledValue()
        .longValue();
  }
}
