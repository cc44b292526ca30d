package org.irpkit.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable multi-depot, multi-commodity problem: Bouvier, Dalle, Parmentier and Vidal, "Solving
 * a Continent-Scale Inventory Routing Problem at Renault", section 2.
 *
 * <p>Sites count from 0, depots first, so the first customer is site {@link #depots()}. Days and
 * commodities count from 0 too. Each morning depots release and customers consume; then vehicles
 * leave. Deliveries arrive in the evening, and serve the next day's demand at the earliest. Routes
 * are open, and the fleet is unlimited.
 */
public final class Network {
  private final int days;
  private final int depots;
  private final List<NetworkSite> sites;
  private final List<Commodity> commodities;
  private final double vehicleLength;
  private final int maximumStops;
  private final Tariff tariff;
  private final double[][] distances;
  private final double @Nullable [][] durations;
  private final double hoursPerDay;

  private Network(Builder builder) {
    days = builder.days;
    depots = builder.depots.size();
    sites = Stream.concat(builder.depots.stream(), builder.customers.stream()).toList();
    commodities = List.copyOf(builder.commodities);
    vehicleLength = builder.vehicleLength;
    maximumStops = builder.maximumStops;
    tariff = builder.tariff;
    distances = builder.distances;
    durations = builder.durations;
    hoursPerDay = builder.hoursPerDay;
  }

  public static Builder builder() {
    return new Builder();
  }

  public int days() {
    return days;
  }

  public int depots() {
    return depots;
  }

  public int customers() {
    return sites.size() - depots;
  }

  /** Depots and customers together. */
  public int sites() {
    return sites.size();
  }

  public int commodities() {
    return commodities.size();
  }

  public boolean isDepot(int site) {
    return site >= 0 && site < depots;
  }

  public boolean isCustomer(int site) {
    return site >= depots && site < sites.size();
  }

  public NetworkSite site(int site) {
    return sites.get(site);
  }

  /** Unique among the depots, and among the customers. */
  public String name(int site) {
    return site(site).name();
  }

  public Commodity commodity(int commodity) {
    return commodities.get(commodity);
  }

  /** Empty where the site does not handle the commodity. */
  public Optional<Stock> stock(int site, int commodity) {
    return Optional.ofNullable(site(site).stocks().get(commodity));
  }

  public double vehicleLength() {
    return vehicleLength;
  }

  public int maximumStops() {
    return maximumStops;
  }

  public Tariff tariff() {
    return tariff;
  }

  /** In kilometres. Distances need not be symmetric or obey the triangle inequality. */
  public double distance(int from, int to) {
    return distances[from][to];
  }

  /** Without durations, every stop is reached on the day of departure. */
  public boolean hasDurations() {
    return durations != null;
  }

  /** In hours. */
  public double duration(int from, int to) {
    return durations == null ? 0 : durations[from][to];
  }

  /** The driving hours after which a vehicle goes on the next day. */
  public double hoursPerDay() {
    return hoursPerDay;
  }

  /** Collects the parts of a network. {@link #build()} checks them together. */
  public static final class Builder {
    private final List<NetworkSite> depots = new ArrayList<>();
    private final List<NetworkSite> customers = new ArrayList<>();
    private final List<Commodity> commodities = new ArrayList<>();
    private int days;
    private double vehicleLength;
    private int maximumStops;
    private Tariff tariff = new Tariff(0, 0, 1);
    private double[][] distances = {};
    private double @Nullable [][] durations;
    private double hoursPerDay = 24;

    private Builder() {}

    public Builder days(int value) {
      days = value;
      return this;
    }

    /** Every vehicle has this length, and makes at most so many stops. */
    public Builder vehicle(double length, int stops) {
      vehicleLength = length;
      maximumStops = stops;
      return this;
    }

    public Builder tariff(Tariff value) {
      tariff = value;
      return this;
    }

    /** Adds the next commodity. The first is number 0. */
    public Builder commodity(Commodity commodity) {
      commodities.add(commodity);
      return this;
    }

    public Builder depot(NetworkSite site) {
      depots.add(site);
      return this;
    }

    public Builder customer(NetworkSite site) {
      customers.add(site);
      return this;
    }

    /** Kilometres by origin and destination, depots first. */
    public Builder distances(double[][] kilometres) {
      distances = copy(kilometres);
      return this;
    }

    /** Driving hours by origin and destination, depots first, and a day's driving hours. */
    public Builder durations(double[][] hours, double perDay) {
      durations = copy(hours);
      hoursPerDay = perDay;
      return this;
    }

    /**
     * Checks the parts and joins them.
     *
     * @throws IllegalArgumentException if a value is missing or out of range
     */
    public Network build() {
      Network network = new Network(this);
      new NetworkValidation(network).run(distances, durations);
      return network;
    }

    private static double[][] copy(double[][] matrix) {
      return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }
  }
}
