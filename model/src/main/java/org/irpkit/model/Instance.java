package org.irpkit.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable single-depot inventory routing problem. Site 0 is the supplier and the customers are
 * 1 to {@link #customers()}. Days count from 0.
 *
 * <p>On each day deliveries come first; then the supplier produces and the customers consume.
 * Holding cost is paid on the levels at the end of the day.
 */
public final class Instance {
  /** The supplier's site number. */
  public static final int SUPPLIER = 0;

  /** The usual {@link #timeTolerance()}, which covers only the errors of floating point. */
  public static final double TIME_TOLERANCE = 1e-6;

  private final int days;
  private final List<VehicleType> vehicleTypes;
  private final int vehicles;
  private final long vehicleCapacity;
  private final int quantityDecimals;
  private final List<Site> sites;
  private final Metric metric;
  private final @Nullable LegTable matrix;
  private final Variant variant;
  private final OptionalDouble speed;
  private final @Nullable LegTable durations;
  private final double timeTolerance;
  private final Locks locks;

  private final Set<Feature> features = EnumSet.noneOf(Feature.class);

  private Instance(Builder builder, List<Site> sites) {
    this.days = builder.days;
    this.vehicleTypes = builder.vehicleTypes;
    this.vehicles = vehicleTypes.stream().mapToInt(VehicleType::vehicles).sum();
    this.vehicleCapacity = vehicleTypes.stream().mapToLong(VehicleType::capacity).max().orElse(0);
    this.quantityDecimals = builder.quantityDecimals;
    this.sites = sites;
    this.metric = builder.metric;
    this.matrix = builder.matrix;
    this.variant = builder.variant;
    this.speed = builder.speed;
    this.durations = builder.durations;
    this.timeTolerance = builder.timeTolerance;
    this.locks = builder.locks;
    new InstanceValidation(this).run(matrix, durations, locks);
    Stream.of(Feature.values()).filter(feature -> feature.isUsedBy(this)).forEach(features::add);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this instance. */
  public Builder toBuilder() {
    Builder builder =
        builder()
            .days(days)
            .fleet(vehicleTypes)
            .timeTolerance(timeTolerance)
            .quantityDecimals(quantityDecimals)
            .metric(metric)
            .variant(variant)
            .supplier(sites.get(SUPPLIER));
    builder.customers.addAll(sites.subList(1, sites.size()));
    builder.matrix = matrix;
    builder.speed = speed;
    builder.durations = durations;
    builder.locks = locks;
    return builder;
  }

  public Instance withVariant(Variant value) {
    return toBuilder().variant(value).build();
  }

  /** What the instance uses beyond the DIMACS problem, in the order of {@link Feature}. */
  public Set<Feature> features() {
    return Collections.unmodifiableSet(features);
  }

  public boolean uses(Feature feature) {
    return features.contains(feature);
  }

  public int days() {
    return days;
  }

  public int customers() {
    return sites.size() - 1;
  }

  /** The number of vehicles of all types. */
  public int vehicles() {
    return vehicles;
  }

  /** The capacity of the largest type. */
  public long vehicleCapacity() {
    return vehicleCapacity;
  }

  /** At least one. A {@link Route} names its type by the position in this list. */
  public List<VehicleType> vehicleTypes() {
    return vehicleTypes;
  }

  /** Whether the types have names, which plans then carry. */
  public boolean hasVehicleTypes() {
    return !vehicleTypes.get(0).name().isEmpty();
  }

  /** Whether a type may visit a customer. */
  public boolean admits(int customer, int vehicleType) {
    Set<String> names = customerFields(customer).vehicleTypes;
    return names.isEmpty() || names.contains(vehicleTypes.get(vehicleType).name());
  }

  public Variant variant() {
    return variant;
  }

  /**
   * Quantities are whole steps of 10<sup>-decimals</sup> of the user's unit: 12.5 t is 125 at 1.
   */
  public int quantityDecimals() {
    return quantityDecimals;
  }

  /** A number of steps in the user's unit. */
  public BigDecimal inUserUnits(long quantity) {
    return BigDecimal.valueOf(quantity, quantityDecimals);
  }

  /** A site's description, to change and give to {@link Builder#replaceCustomer}. */
  public Site site(int site) {
    return sites.get(site);
  }

  /** The site's name, or its number where it has none. */
  public String name(int site) {
    String name = fields(site).name;
    return name == null ? Integer.toString(site) : name;
  }

  /** Empty only where a matrix gives the distances. */
  public Optional<Point> location(int site) {
    return Optional.ofNullable(fields(site).location);
  }

  /** The rule for coordinates. A matrix, where there is one, takes its place for distances. */
  public Metric metric() {
    return metric;
  }

  public boolean hasDistanceMatrix() {
    return matrix != null;
  }

  /**
   * The length of a leg. It is computed on each call, so hot loops keep their own table. A closed
   * road has a finite length, beyond that of any route.
   */
  public double distance(int from, int to) {
    if (matrix != null) {
      return matrix.get(from, to);
    }
    return metric.between(
        Objects.requireNonNull(fields(from).location), Objects.requireNonNull(fields(to).location));
  }

  /** Whether every leg costs the same in both directions. Takes O(n²) with a matrix. */
  public boolean isSymmetric() {
    return matrix == null || matrix.isSymmetric();
  }

  /** Whether a leg may not be driven, because its distance or its duration is infinite. */
  public boolean isRoadClosed(int from, int to) {
    return (matrix != null && matrix.isClosed(from, to))
        || (durations != null && durations.isClosed(from, to));
  }

  boolean hasClosedRoads() {
    return (matrix != null && matrix.anyClosed()) || (durations != null && durations.anyClosed());
  }

  /** Whether it gives any time or limit on time, so that plans carry a {@link Timetable}. */
  public boolean hasTimes() {
    return uses(Feature.TRAVEL_TIMES) || hasTimeLimits();
  }

  /** Whether a route can be late or too long. */
  public boolean hasTimeLimits() {
    return uses(Feature.TIME_WINDOWS) || uses(Feature.MAXIMUM_DURATION);
  }

  /** Distance per hour. */
  public OptionalDouble speed() {
    return speed;
  }

  public boolean hasDurationMatrix() {
    return durations != null;
  }

  /** The minutes of a leg: from the durations, or the speed, or else its length. */
  public double travelTime(int from, int to) {
    if (durations != null) {
      return durations.get(from, to);
    }
    return speed.isPresent() ? distance(from, to) * 60 / speed.getAsDouble() : distance(from, to);
  }

  /** The minutes of each visit; 0 at the supplier. */
  public double serviceTime(int site) {
    return fields(site).serviceTime;
  }

  /** The earliest start of service, or of departure from the supplier; 0 by default. */
  public double opens(int site) {
    return fields(site).opens;
  }

  /** The latest start of service, or of return to the supplier; infinite by default. */
  public double closes(int site) {
    return fields(site).closes;
  }

  /** The minutes by which a visit may be late, or a route too long. */
  public double timeTolerance() {
    return timeTolerance;
  }

  /** Whether a customer takes no visit on a day, or the supplier sends no route. */
  public boolean isClosed(int site, int day) {
    return Arrays.binarySearch(fields(site).closedDays, day) >= 0;
  }

  /** The site's own closed days within the horizon, in order. */
  public List<Integer> closedDays(int site) {
    return Arrays.stream(fields(site).closedDays).filter(day -> day < days).boxed().toList();
  }

  /** The least quantity of each visit. */
  public long minimumDelivery(int customer) {
    return customerFields(customer).minimumDelivery;
  }

  public double visitCost(int customer) {
    return customerFields(customer).visitCost;
  }

  /** The most that the supplier may hold at the end of a day. */
  public OptionalLong supplierMaximumLevel() {
    return fields(SUPPLIER).maximumLevel;
  }

  /** The number of first days that have their {@link #lockedRoutes} and no others. */
  public int lockedDays() {
    return locks.days();
  }

  /** The routes that every plan drives on a day, with these types, stops and quantities. */
  public List<Route> lockedRoutes(int day) {
    return locks.routes().getOrDefault(day, List.of());
  }

  public long production(int day) {
    return fields(SUPPLIER).on(Objects.checkIndex(day, days));
  }

  public long demand(int customer, int day) {
    return customerFields(customer).on(Objects.checkIndex(day, days));
  }

  public long initialLevel(int site) {
    return fields(site).initialLevel;
  }

  /**
   * The least level at the end of a day. Where shortage is allowed, a reserve that is never sold.
   */
  public long minimumLevel(int customer) {
    return customerFields(customer).minimumLevel;
  }

  /** The greatest level just after a delivery. */
  public long maximumLevel(int customer) {
    return customerFields(customer).maximumLevel.orElse(0);
  }

  /** The least level, net of any backlog, at the end of the last day. */
  public OptionalLong endingLevel(int customer) {
    return customerFields(customer).endingLevel;
  }

  /** The price of holding one step overnight. */
  public double holdingCost(int site) {
    return fields(site).holdingCost;
  }

  /** The price of one step short: the customer's own, or else ρ times its holding cost. */
  public double shortageCost(int customer) {
    return ownShortageCost(customer).orElse(variant.shortageFactor() * holdingCost(customer));
  }

  public OptionalDouble ownShortageCost(int customer) {
    return customerFields(customer).shortageCost;
  }

  private Site.Fields fields(int site) {
    return sites.get(site).fields();
  }

  private Site.Fields customerFields(int customer) {
    if (customer == SUPPLIER) {
      throw new IndexOutOfBoundsException("site 0 is the supplier; customers count from 1");
    }
    return fields(customer);
  }

  /** Collects the parts of an instance. {@link #build()} checks them together. */
  public static final class Builder {
    private final List<Site> customers = new ArrayList<>();
    private int days;
    private List<VehicleType> vehicleTypes = List.of(VehicleType.of("", 0, 0));
    private int quantityDecimals;
    private @Nullable Site supplier;
    private Metric metric = Metric.ROUNDED_EUCLIDEAN;
    private @Nullable LegTable matrix;
    private Variant variant = Variant.STANDARD;
    private OptionalDouble speed = OptionalDouble.empty();
    private @Nullable LegTable durations;
    private double timeTolerance = TIME_TOLERANCE;
    private Locks locks = Locks.NONE;

    private Builder() {}

    public Builder days(int value) {
      days = value;
      return this;
    }

    /** Identical vehicles, each of which drives at most one route a day. */
    public Builder fleet(int count, long capacity) {
      return fleet(VehicleType.of("", count, capacity));
    }

    /** A fleet of one or more types, in place of any earlier fleet. */
    public Builder fleet(VehicleType... types) {
      return fleet(List.of(types));
    }

    public Builder fleet(List<VehicleType> types) {
      vehicleTypes = List.copyOf(types);
      return this;
    }

    /** Gives every type of the fleet so far this longest route, in minutes. */
    public Builder maximumDuration(double minutes) {
      return fleet(vehicleTypes.stream().map(type -> type.withMaximumDuration(minutes)).toList());
    }

    /** Travel times from distance per hour, in place of any durations. */
    public Builder speed(double distancePerHour) {
      speed = OptionalDouble.of(distancePerHour);
      durations = null;
      return this;
    }

    /** Minutes by origin and destination, the supplier first, in place of any speed. */
    public Builder durations(double[][] minutes) {
      durations = new LegTable(minutes);
      speed = OptionalDouble.empty();
      return this;
    }

    /** For plans that were made with rounded times. */
    public Builder timeTolerance(double minutes) {
      timeTolerance = minutes;
      return this;
    }

    /** Makes every plan drive this route on a day, as it is. The day may get other routes too. */
    public Builder lockRoute(int day, Route route) {
      locks = locks.with(day, route);
      return this;
    }

    /** Makes every plan start with so many days of this one, in place of their earlier locks. */
    public Builder lockDays(Plan plan, int count) {
      locks = locks.withDays(plan, count);
      return this;
    }

    public Builder quantityDecimals(int value) {
      quantityDecimals = value;
      return this;
    }

    public Builder supplier(Site site) {
      supplier = site;
      return this;
    }

    /** Adds the next customer. The first is number 1. */
    public Builder customer(Site site) {
      customers.add(site);
      return this;
    }

    public Builder replaceCustomer(int customer, Site site) {
      customers.set(customer - 1, site);
      return this;
    }

    /** Asks every customer added so far to end no lower than it starts. */
    public Builder endNoLowerThanStart() {
      customers.replaceAll(
          site ->
              site.endingLevel(
                  Math.max(site.fields().initialLevel, site.fields().endingLevel.orElse(0))));
      return this;
    }

    public Builder metric(Metric value) {
      metric = value;
      return this;
    }

    /**
     * Leg costs by origin and destination, the supplier first. They need not be symmetric. Infinity
     * closes a road.
     */
    public Builder distances(double[][] value) {
      matrix = new LegTable(value);
      return this;
    }

    public Builder variant(Variant value) {
      variant = value;
      return this;
    }

    /**
     * Checks the parts and joins them.
     *
     * @throws InvalidInstanceException if a value is missing, out of range or contradicts another
     */
    public Instance build() {
      if (supplier == null) {
        throw new InvalidInstanceException("the instance has no supplier");
      }
      return new Instance(this, Stream.concat(Stream.of(supplier), customers.stream()).toList());
    }
  }
}
