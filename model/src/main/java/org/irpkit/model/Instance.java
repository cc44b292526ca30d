package org.irpkit.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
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

  private final int days;
  private final int vehicles;
  private final long vehicleCapacity;
  private final int quantityDecimals;
  private final List<Site> sites;
  private final Metric metric;
  private final double @Nullable [][] matrix;
  private final Variant variant;

  private Instance(Builder builder, List<Site> sites) {
    this.days = builder.days;
    this.vehicles = builder.vehicles;
    this.vehicleCapacity = builder.vehicleCapacity;
    this.quantityDecimals = builder.quantityDecimals;
    this.sites = sites;
    this.metric = builder.metric;
    this.matrix = builder.matrix;
    this.variant = builder.variant;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this instance. */
  public Builder toBuilder() {
    Builder builder =
        builder()
            .days(days)
            .fleet(vehicles, vehicleCapacity)
            .quantityDecimals(quantityDecimals)
            .metric(metric)
            .variant(variant)
            .supplier(sites.get(SUPPLIER));
    builder.customers.addAll(sites.subList(1, sites.size()));
    builder.matrix = matrix;
    return builder;
  }

  public Instance withVariant(Variant value) {
    return toBuilder().variant(value).build();
  }

  public int days() {
    return days;
  }

  public int customers() {
    return sites.size() - 1;
  }

  public int vehicles() {
    return vehicles;
  }

  public long vehicleCapacity() {
    return vehicleCapacity;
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

  /** The cost of a leg. It is computed on each call, so hot loops keep their own table. */
  public double distance(int from, int to) {
    if (matrix != null) {
      return matrix[from][to];
    }
    return metric.between(
        Objects.requireNonNull(fields(from).location), Objects.requireNonNull(fields(to).location));
  }

  /** Whether every leg costs the same in both directions. Takes O(n²) with a matrix. */
  public boolean isSymmetric() {
    for (int from = 0; matrix != null && from < matrix.length; from++) {
      for (int to = 0; to < from; to++) {
        if (matrix[from][to] != matrix[to][from]) {
          return false;
        }
      }
    }
    return true;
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
    return customerFields(customer).maximumLevel;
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
    private int vehicles;
    private long vehicleCapacity;
    private int quantityDecimals;
    private @Nullable Site supplier;
    private Metric metric = Metric.ROUNDED_EUCLIDEAN;
    private double @Nullable [][] matrix;
    private Variant variant = Variant.STANDARD;

    private Builder() {}

    public Builder days(int value) {
      days = value;
      return this;
    }

    /** Identical vehicles, each of which drives at most one route a day. */
    public Builder fleet(int count, long capacity) {
      vehicles = count;
      vehicleCapacity = capacity;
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

    /** Leg costs by origin and destination, the supplier first. They need not be symmetric. */
    public Builder distances(double[][] value) {
      matrix = Arrays.stream(value).map(double[]::clone).toArray(double[][]::new);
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
      Instance instance =
          new Instance(this, Stream.concat(Stream.of(supplier), customers.stream()).toList());
      new InstanceValidation(instance).run(matrix);
      return instance;
    }
  }
}
