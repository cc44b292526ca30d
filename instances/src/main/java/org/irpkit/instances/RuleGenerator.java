package org.irpkit.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Point;
import org.irpkit.model.Route;
import org.irpkit.model.Site;
import org.irpkit.model.Stop;
import org.irpkit.model.VehicleType;

/**
 * Adds rules to a generated instance, round a witness plan that keeps them. In the witness each
 * vehicle has a sector of the customers and a fixed order, and fills every open tank on every day,
 * unless that is less than the minimum delivery. The figures are a judgement of what looks real.
 */
final class RuleGenerator {
  private static final List<String> TYPE_NAMES = List.of("small", "medium", "large");
  private static final double[] TYPE_SIZES = {0.7, 1, 1.4};
  private static final int WEEK = 7;

  /** The 500 by 500 grid is then about 100 km wide at 60 km/h. */
  private static final double SPEED = 300;

  private static final double SHIFT_START = 6 * 60;

  /** A rounded leg that skips a stop can be one unit longer than the two that it replaces. */
  private static final double SLACK_PER_STOP = 1;

  private final Instance plain;
  private final Set<Feature> rules;
  private final Random random;
  private final Site[] sites;
  private final int types;

  /** By vehicle: its customers in order. */
  private final List<List<Integer>> sectors = new ArrayList<>();

  /** By customer and day: the witness's delivery, 0 without a visit. */
  private final long[][] deliveries;

  /** By type: the witness's longest route. */
  private final double[] durations;

  private final Instance instance;

  RuleGenerator(Instance plain, Set<Feature> rules, Random random) {
    this.plain = plain;
    this.rules = rules;
    this.random = random;
    boolean typed = rules.contains(Feature.VEHICLE_TYPES) || rules.contains(Feature.ADMITTED_TYPES);
    if (typed && plain.vehicles() < 2) {
      throw new IllegalArgumentException("vehicle types need at least 2 vehicles");
    }
    types = typed ? Math.min(plain.vehicles(), TYPE_NAMES.size()) : 1;
    sites = IntStream.rangeClosed(0, plain.customers()).mapToObj(plain::site).toArray(Site[]::new);
    deliveries = new long[sites.length][plain.days()];
    durations = new double[types];
    divide();
    for (int vehicle = 0; vehicle < sectors.size(); vehicle++) {
      for (int customer : sectors.get(vehicle)) {
        addVisitRules(customer, vehicle % types);
      }
    }
    Instance.Builder builder = plain.toBuilder();
    if (Stream.of(Feature.TRAVEL_TIMES, Feature.TIME_WINDOWS, Feature.MAXIMUM_DURATION)
        .anyMatch(rules::contains)) {
      builder.speed(SPEED);
      addTimes();
    }
    addSupplierRules();
    IntStream.range(1, sites.length)
        .forEach(customer -> builder.replaceCustomer(customer, sites[customer]));
    instance =
        builder
            .supplier(sites[Instance.SUPPLIER])
            .fleet(IntStream.range(0, types).mapToObj(this::type).toList())
            .build();
  }

  Instance instance() {
    return instance;
  }

  Plan witness() {
    return new Plan(
        IntStream.range(0, plain.days())
            .mapToObj(
                day ->
                    IntStream.range(0, sectors.size())
                        .mapToObj(vehicle -> route(vehicle, day))
                        .toList())
            .toList());
  }

  private Route route(int vehicle, int day) {
    return new Route(
        sectors.get(vehicle).stream()
            .filter(customer -> deliveries[customer][day] > 0)
            .map(customer -> new Stop(customer, deliveries[customer][day]))
            .toList(),
        vehicle % types);
  }

  /**
   * Sweeps round the supplier, gives each vehicle demand for its size, and orders by nearest
   * neighbour.
   */
  private void divide() {
    Point depot = plain.location(Instance.SUPPLIER).orElseThrow();
    List<Integer> swept =
        IntStream.range(1, sites.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    customer -> {
                      Point point = plain.location(customer).orElseThrow();
                      return StrictMath.atan2(point.y() - depot.y(), point.x() - depot.x());
                    }))
            .toList();
    int vehicles = Math.min(plain.vehicles(), plain.customers());
    double perSize =
        swept.stream().mapToDouble(this::meanDemand).sum()
            / IntStream.range(0, vehicles).mapToDouble(vehicle -> size(vehicle % types)).sum();
    int next = 0;
    double owed = 0;
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      List<Integer> left = new ArrayList<>();
      for (owed += perSize * size(vehicle % types);
          next < swept.size() && (owed > 0 || vehicle == vehicles - 1);
          next++) {
        left.add(swept.get(next));
        owed -= meanDemand(swept.get(next));
      }
      List<Integer> order = new ArrayList<>();
      while (!left.isEmpty()) {
        int last = order.isEmpty() ? Instance.SUPPLIER : order.get(order.size() - 1);
        Integer nearest =
            Collections.min(left, Comparator.comparingDouble(other -> plain.distance(last, other)));
        left.remove(nearest);
        order.add(nearest);
      }
      sectors.add(order);
    }
  }

  private void addVisitRules(int customer, int type) {
    Site site = sites[customer];
    // Day 1 is a Monday, on which everyone is open. One customer in three closes on another
    // weekday.
    int weekday = random.nextInt(3) == 0 ? 1 + random.nextInt(WEEK - 2) : -1;
    int[] closed = closedOn(weekday);
    long minimum =
        rules.contains(Feature.MINIMUM_DELIVERY)
            ? Math.round(meanDemand(customer) * (0.4 + 0.5 * random.nextDouble()))
            : 0;
    if (rules.contains(Feature.VISIT_COSTS)) {
      site = site.visitCost(5 + random.nextInt(16));
    }
    if (rules.contains(Feature.ADMITTED_TYPES) && type < types - 1 && random.nextInt(3) == 0) {
      site =
          site.vehicleTypes(
              IntStream.rangeClosed(0, type).mapToObj(this::name).toArray(String[]::new));
    }
    boolean[] shut = new boolean[plain.days()];
    IntStream.concat(Arrays.stream(closed), Arrays.stream(closedOn(WEEK - 1)))
        .forEach(day -> shut[day] = true);
    long tank = plain.maximumLevel(customer);
    long stretch = 0;
    for (int day = 0; day < plain.days(); day++) {
      stretch = (shut[day] ? stretch : 0) + plain.demand(customer, day);
      tank = Math.max(tank, stretch + minimum);
    }
    long level = plain.initialLevel(customer) + tank - plain.maximumLevel(customer);
    sites[customer] =
        site.closedDays(closed).minimumDelivery(minimum).maximumLevel(tank).initialLevel(level);
    for (int day = 0; day < plain.days(); day++) {
      deliveries[customer][day] = shut[day] || tank - level < minimum ? 0 : tank - level;
      level += deliveries[customer][day] - plain.demand(customer, day);
    }
  }

  /** Two customers in three get a window of two to four hours round the witness's arrival. */
  private void addTimes() {
    boolean windows = rules.contains(Feature.TIME_WINDOWS);
    for (int vehicle = 0; vehicle < sectors.size(); vehicle++) {
      double now = 0;
      int previous = Instance.SUPPLIER;
      for (int customer : sectors.get(vehicle)) {
        now += plain.distance(previous, customer) * 60 / SPEED + SLACK_PER_STOP;
        if (windows && random.nextInt(3) > 0) {
          int halfHours = 4 + random.nextInt(5);
          double opens = SHIFT_START + 30 * (Math.floor(now / 30) - random.nextInt(halfHours));
          sites[customer] = sites[customer].opens(opens).closes(opens + 30 * halfHours);
        }
        int service = 5 * (2 + random.nextInt(4));
        sites[customer] = sites[customer].serviceTime(service);
        now += service;
        previous = customer;
      }
      now += plain.distance(previous, Instance.SUPPLIER) * 60 / SPEED + SLACK_PER_STOP;
      durations[vehicle % types] = Math.max(durations[vehicle % types], 30 * Math.ceil(now / 30));
    }
    if (windows) {
      sites[Instance.SUPPLIER] =
          sites[Instance.SUPPLIER]
              .opens(SHIFT_START)
              .closes(SHIFT_START + Arrays.stream(durations).max().orElseThrow() + 60);
    }
  }

  /**
   * It closes on Sundays, and has room for a tenth of a day's production above the witness's peak.
   */
  private void addSupplierRules() {
    long change = 0;
    long lowest = 0;
    long highest = 0;
    for (int day = 0; day < plain.days(); day++) {
      change += plain.production(day);
      for (long[] quantities : deliveries) {
        change -= quantities[day];
      }
      lowest = Math.min(lowest, change);
      highest = Math.max(highest, change);
    }
    long initial = Math.max(plain.initialLevel(Instance.SUPPLIER), -lowest);
    Site supplier = sites[Instance.SUPPLIER].initialLevel(initial).closedDays(closedOn(WEEK - 1));
    sites[Instance.SUPPLIER] =
        rules.contains(Feature.SUPPLIER_MAXIMUM_LEVEL)
            ? supplier.maximumLevel(initial + highest + plain.production(0) / 10)
            : supplier;
  }

  private VehicleType type(int type) {
    long capacity = Math.max(1, Math.round(size(type) * (double) plain.vehicleCapacity()));
    for (int vehicle = type; vehicle < sectors.size(); vehicle += types) {
      for (int day = 0; day < plain.days(); day++) {
        capacity = Math.max(capacity, route(vehicle, day).load());
      }
    }
    VehicleType kind =
        VehicleType.of(name(type), (plain.vehicles() + types - 1 - type) / types, capacity);
    if (rules.contains(Feature.VEHICLE_COSTS)) {
      kind =
          kind.withFixedCost(Math.rint(150 * size(type)))
              .withDistanceCost(Math.rint(50 + 50 * size(type)) / 100);
    }
    return rules.contains(Feature.MAXIMUM_DURATION) && durations[type] > 0
        ? kind.withMaximumDuration(durations[type])
        : kind;
  }

  private int[] closedOn(int weekday) {
    return IntStream.range(0, plain.days())
        .filter(day -> rules.contains(Feature.CLOSED_DAYS) && day % WEEK == weekday)
        .toArray();
  }

  private String name(int type) {
    return types == 1 ? "" : TYPE_NAMES.get(type);
  }

  private double size(int type) {
    return types == 1 ? 1 : TYPE_SIZES[type];
  }

  private double meanDemand(int customer) {
    return IntStream.range(0, plain.days())
        .mapToLong(day -> plain.demand(customer, day))
        .average()
        .orElseThrow();
  }
}
