package org.irpkit.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.irpkit.model.internal.Minutes;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** The conditions under which an instance's data has a meaning. */
final class InstanceValidation {
  private static final double SLOWEST = 1e-6;

  private final Instance instance;

  InstanceValidation(Instance instance) {
    this.instance = instance;
  }

  void run(@Nullable LegTable matrix, @Nullable LegTable durations, Locks locks) {
    count("the number of days", instance.days(), 1, Limits.DAYS);
    count("the number of customers", instance.customers(), 1, Limits.CUSTOMERS);
    count(
        "customers times days",
        (long) instance.customers() * instance.days(),
        1,
        Limits.CUSTOMER_DAYS);

    count(
        "the number of quantity decimals",
        instance.quantityDecimals(),
        0,
        Limits.QUANTITY_DECIMALS);
    Set<String> types = fleet();
    Set<String> names = new HashSet<>();
    for (int site = 0; site <= instance.customers(); site++) {
      if (!names.add(instance.name(site))) {
        throw fault(site, "another site has the same name");
      }
      common(site);
      location(site);
      calendar(site);
      if (site == Instance.SUPPLIER) {
        supplier();
      } else {
        customer(site);
        visits(site, types);
      }
    }
    if (matrix != null) {
      matrix(matrix, "distance");
    }
    if (durations != null) {
      matrix(durations, "duration");
    }
    double speed = instance.speed().orElse(1);
    if (!(speed >= SLOWEST && speed <= Limits.COST)) {
      throw new InvalidInstanceException(
          "the speed must be between 0.000001 and " + Limits.COST + ", not " + speed);
    }
    amount("the time tolerance", instance.timeTolerance());
    locks.validate(instance);
  }

  /** Returns the types' names. */
  private Set<String> fleet() {
    List<VehicleType> types = instance.vehicleTypes();
    count("the number of vehicle types", types.size(), 1, Limits.VEHICLE_TYPES);
    Set<String> names = new LinkedHashSet<>();
    for (VehicleType type : types) {
      String who =
          type.name().isEmpty() ? "" : "vehicle type " + Spelling.quote(type.name()) + ": ";
      if (type.name().isBlank() && (types.size() > 1 || !type.name().isEmpty())) {
        throw new InvalidInstanceException("each vehicle type needs a name");
      }
      if (!names.add(type.name())) {
        throw new InvalidInstanceException(who + "another type has the same name");
      }
      count(who + "the number of vehicles", type.vehicles(), 1, Limits.VEHICLES);
      count(who + "the vehicle capacity", type.capacity(), 1, Limits.QUANTITY);
      amount(who + "the fixed cost", type.fixedCost());
      amount(who + "the distance cost", type.distanceCost());
      if (type.maximumDuration() != Double.POSITIVE_INFINITY) {
        amount(who + "the maximum duration", type.maximumDuration());
      }
    }
    count("the number of vehicles", instance.vehicles(), 1, Limits.VEHICLES);
    names.remove("");
    return names;
  }

  private void calendar(int site) {
    price(site, "the opening time", instance.opens(site));
    if (instance.closes(site) != Double.POSITIVE_INFINITY) {
      price(site, "the closing time", instance.closes(site));
    }
    if (instance.closes(site) < instance.opens(site)) {
      throw fault(
          site,
          "it closes at "
              + Minutes.text(instance.closes(site))
              + ", before it opens at "
              + Minutes.text(instance.opens(site))
              + "; a time after midnight goes on counting, as in 26:00");
    }
    if (Arrays.stream(instance.site(site).fields().closedDays).anyMatch(day -> day < 0)) {
      throw fault(site, "a closed day lies before the first day");
    }
  }

  private void supplier() {
    Site.Fields fields = instance.site(Instance.SUPPLIER).fields();
    quantity(Instance.SUPPLIER, "the maximum level", fields.maximumLevel.orElse(0));
    if (fields.serviceTime != 0
        || fields.minimumDelivery != 0
        || fields.visitCost != 0
        || !fields.vehicleTypes.isEmpty()) {
      throw fault(
          Instance.SUPPLIER,
          "only customers can have a service time, a minimum delivery, a visit cost or vehicle types");
    }
  }

  private void visits(int site, Set<String> types) {
    price(site, "the service time", instance.serviceTime(site));
    price(site, "the visit cost", instance.visitCost(site));
    quantity(site, "the minimum delivery", instance.minimumDelivery(site));
    for (String name : new TreeSet<>(instance.site(site).fields().vehicleTypes)) {
      if (!types.contains(name)) {
        throw fault(
            site,
            "the fleet has no vehicle type "
                + Spelling.quote(name)
                + Spelling.suggest(name, types));
      }
    }
  }

  private static void amount(String what, double value) {
    if (!(value >= 0 && value <= Limits.COST)) {
      throw new InvalidInstanceException(
          what + " must be between 0 and " + Limits.COST + ", not " + value);
    }
  }

  private void common(int site) {
    String flow = site == Instance.SUPPLIER ? "production" : "demand";
    long[] perDay = instance.site(site).fields().perDay;
    if (perDay.length != 1 && perDay.length != instance.days()) {
      throw fault(
          site, flow + " has " + perDay.length + " values for " + instance.days() + " days");
    }
    for (long value : perDay) {
      quantity(site, flow, value);
    }
    quantity(site, "the initial level", instance.initialLevel(site));
    price(site, "the holding cost", instance.holdingCost(site));
  }

  private void location(int site) {
    Point point = instance.location(site).orElse(null);
    if (point == null) {
      if (!instance.hasDistanceMatrix()) {
        throw fault(site, "it has no coordinates, and there is no distance matrix");
      }
    } else if (!(Math.abs(point.x()) <= Limits.COST && Math.abs(point.y()) <= Limits.COST)) {
      throw fault(site, "coordinates must be within ±" + Limits.COST);
    } else if (instance.metric() == Metric.GREAT_CIRCLE
        && (Math.abs(point.x()) > 180 || Math.abs(point.y()) > 90)) {
      throw fault(site, "the latitude must be within ±90 and the longitude within ±180");
    }
  }

  private void customer(int site) {
    quantity(site, "the maximum level", instance.maximumLevel(site));
    fitsTank(site, "the minimum level", instance.minimumLevel(site));
    fitsTank(site, "the initial level", instance.initialLevel(site));
    fitsTank(site, "the ending level", instance.endingLevel(site).orElse(0));
    price(site, "the shortage cost", instance.ownShortageCost(site).orElse(0));
    if (instance.variant().shortage() != Shortage.FORBIDDEN
        && instance.initialLevel(site) < instance.minimumLevel(site)) {
      throw fault(
          site,
          "with lost sales or backorders, the initial level cannot be under the minimum level");
    }
  }

  private void matrix(LegTable matrix, String what) {
    int sites = instance.customers() + 1;
    if (!matrix.hasSize(sites)) {
      throw new InvalidInstanceException(
          "the " + what + " matrix must have " + sites + " rows and columns, one for each site");
    }
    for (int from = 0; from < sites; from++) {
      String entry = "a " + what;
      for (int to = 0; to < sites; to++) {
        price(from, entry, matrix.get(from, to));
      }
      if (matrix.get(from, from) != 0) {
        throw fault(from, "its " + what + " to itself must be 0");
      }
    }
  }

  private void fitsTank(int site, String what, long level) {
    quantity(site, what, level);
    if (level > instance.maximumLevel(site)) {
      throw fault(
          site,
          what
              + " "
              + text(level)
              + " is above the maximum level "
              + text(instance.maximumLevel(site)));
    }
  }

  private void quantity(int site, String what, long value) {
    if (value < 0 || value > Limits.QUANTITY) {
      throw fault(
          site, what + " must be between 0 and " + text(Limits.QUANTITY) + ", not " + text(value));
    }
  }

  private void price(int site, String what, double value) {
    if (!(value >= 0 && value <= Limits.COST)) {
      throw fault(site, what + " must be between 0 and " + Limits.COST + ", not " + value);
    }
  }

  private static void count(String what, long value, long least, long most) {
    if (value < least || value > most) {
      throw new InvalidInstanceException(
          what + " must be between " + least + " and " + most + ", not " + value);
    }
  }

  private String text(long quantity) {
    return instance.inUserUnits(quantity).toPlainString();
  }

  private InvalidInstanceException fault(int site, String cause) {
    String who = site == Instance.SUPPLIER ? "the supplier" : "customer " + instance.name(site);
    return new InvalidInstanceException(site, who + ": " + cause);
  }
}
