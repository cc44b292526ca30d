package org.irpkit.instances;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.cells.Day;
import org.irpkit.model.Instance;
import org.irpkit.model.InvalidInstanceException;
import org.irpkit.model.Limits;
import org.irpkit.model.Metric;
import org.irpkit.model.Site;
import org.irpkit.model.Variant;
import org.irpkit.model.VehicleType;
import org.jspecify.annotations.Nullable;

/**
 * An instance as a file gives it. Every reader fills one in; {@link #build} then applies the
 * options, finds the quantity step, and traces the model's objections back to their lines.
 */
final class InstanceDraft {
  final TextFile file;

  /** In the file's order. */
  final List<SiteDraft> sites = new ArrayList<>();

  int supplierIndex;
  boolean unlimitedSupply;
  @Nullable Integer days;
  @Nullable Integer vehicles;
  @Nullable Double vehicleCapacity;
  int quantityDecimals;
  Metric metric = Metric.ROUNDED_EUCLIDEAN;
  Variant variant = Variant.STANDARD;

  /** In the model's order, the supplier first. */
  double @Nullable [][] distances;

  /** Empty where {@link #vehicles} and {@link #vehicleCapacity} give a plain fleet. */
  final List<VehicleDraft> vehicleTypes = new ArrayList<>();

  /** The costs and the longest route of a plain fleet. */
  final VehicleDraft plainType = new VehicleDraft();

  /** The plan's days as a table names them, or empty. */
  List<Day> calendar = List.of();

  /** For every type, in place of its own. */
  @Nullable Double maximumDuration;

  @Nullable Double speed;

  /** Minutes, in the model's order. They take the place of a speed. */
  double @Nullable [][] durations;

  double timeTolerance = Instance.TIME_TOLERANCE;

  /** The weekday of day 1, where the file tells it. */
  @Nullable DayOfWeek firstDay;

  private long dailyValues;

  InstanceDraft(TextFile file) {
    this.file = file;
  }

  /** Adds a site whose demand or production is known, unless that passes a limit. */
  void add(SiteDraft site) {
    dailyValues += site.perDay.length;
    if (sites.size() > Limits.CUSTOMERS) {
      throw file.error(
          site.line, "there are more than the limit of " + Limits.CUSTOMERS + " customers");
    }
    if (site.perDay.length > Limits.DAYS || dailyValues > Limits.CUSTOMER_DAYS + Limits.DAYS) {
      throw file.error(
          site.line,
          "there are more than the limit of "
              + Limits.DAYS
              + " days, or of "
              + Limits.CUSTOMER_DAYS
              + " customers times days");
    }
    sites.add(site);
  }

  /** In a table, a maximum level of 0, or one that the supplier cannot reach, is no rule. */
  private void settleSupplier(SiteDraft supplier, int horizon) {
    if (supplier.maximumLevel != 0
        && supplier.maximumLevel < supplier.initialLevel + supplier.total(horizon)) {
      supplier.rules.ceiling = supplier.maximumLevel;
    }
    if (supplier.minimumLevel != 0
        || supplier.endingLevel != null
        || supplier.shortageCost != null) {
      throw file.error(
          supplier.line,
          "only customers can have a minimum level, an ending level or a shortage cost");
    }
    supplier.maximumLevel = 0;
  }

  /** The supplier first. */
  List<SiteDraft> inModelOrder() {
    if (sites.size() < 2) {
      throw file.error("an instance needs a supplier and at least one customer");
    }
    List<SiteDraft> ordered = new ArrayList<>(sites);
    ordered.add(0, ordered.remove(supplierIndex));
    return ordered;
  }

  Instance build(ReadOptions options) {
    List<SiteDraft> ordered = inModelOrder();
    days = options.days == null ? days : options.days;
    List<VehicleDraft> fleet = fleet(options);
    int horizon = Objects.requireNonNull(days);
    settleSupplier(ordered.get(0), horizon);
    double shipped = unlimitedSupply ? mostShipped(fleet, horizon) : 0;
    SafeRounding.apply(this, fleet, shipped, options.warnings);
    DayOfWeek weekday = firstWeekday(options);
    Units units =
        new Units(Math.max(Math.max(quantityDecimals, options.quantityDecimals), decimals(fleet)));
    Instance.Builder builder =
        Instance.builder().days(horizon).quantityDecimals(units.decimals()).variant(variant);
    builder.metric(options.metric == null ? metric : options.metric);
    if (distances != null) {
      builder.distances(distances);
    }
    int line = 0;
    try {
      List<VehicleType> types = fleet.stream().map(type -> type.toType(units)).toList();
      addTimes(builder.fleet(types));
      long enough = 0;
      for (SiteDraft site : ordered.subList(1, ordered.size())) {
        line = site.line;
        builder.customer(
            site.rules.addTo(site.toSite(false, units), units, horizon, weekday, types));
        enough +=
            units.steps(site.maximumLevel)
                + (long)
                    Math.min(
                        Limits.QUANTITY,
                        Math.ceil(site.total(horizon) * Math.pow(10, units.decimals())));
      }
      line = ordered.get(0).line;
      SiteDraft source = ordered.get(0);
      if (unlimitedSupply) {
        if (shipped * Math.pow(10, units.decimals()) > Limits.QUANTITY) {
          throw new IllegalArgumentException(
              "quantities this large need the supplier's production to be given");
        }
        // What is too much for one stock is made each day, faster than the fleet can take it away.
        double step = Math.pow(10, units.decimals());
        source.initialLevel = Math.max(0, Math.min(enough, Limits.QUANTITY)) / step;
        source.perDay = new double[] {enough > Limits.QUANTITY ? Limits.QUANTITY / step : 0};
      }
      Site supplier =
          source.rules.addTo(source.toSite(true, units), units, horizon, weekday, types);
      return builder.supplier(supplier).build();
    } catch (InvalidInstanceException e) {
      throw file.error(
          e.site().isPresent() ? ordered.get(e.site().getAsInt()).line : 0,
          String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      throw file.error(line, String.valueOf(e.getMessage()));
    }
  }

  /** The most that can leave the supplier on one day. */
  private double mostShipped(List<VehicleDraft> fleet, int horizon) {
    return Math.min(
        fleet.stream().mapToDouble(type -> type.vehicles * type.capacity).sum(),
        sites.stream().mapToDouble(site -> site.maximumLevel + site.total(horizon)).sum());
  }

  /** The types, with the options applied. It also makes sure that the horizon is known. */
  private List<VehicleDraft> fleet(ReadOptions options) {
    if (vehicleTypes.size() > 1) {
      if (options.vehicles != null || options.vehicleCapacity != null) {
        throw file.error(
            "the fleet has several vehicle types, so --vehicles and --capacity would be ambiguous; change the types themselves");
      }
      if (days == null) {
        throw file.error("the file does not give the number of days; pass --days");
      }
      return vehicleTypes;
    }
    VehicleDraft type = vehicleTypes.isEmpty() ? plainType : vehicleTypes.get(0);
    if (!vehicleTypes.isEmpty()) {
      vehicles = type.vehicles;
      vehicleCapacity = type.capacity;
    }
    vehicles = options.vehicles == null ? vehicles : options.vehicles;
    vehicleCapacity = options.vehicleCapacity == null ? vehicleCapacity : options.vehicleCapacity;
    if (days == null || vehicles == null || vehicleCapacity == null) {
      throw missingSettings();
    }
    type.vehicles = vehicles;
    type.capacity = vehicleCapacity;
    if (!(type.capacity > 0)) {
      throw file.error(
          "the vehicle capacity must be above 0, not " + Decimals.brief(type.capacity));
    }
    return List.of(type);
  }

  private DayOfWeek firstWeekday(ReadOptions options) {
    if (firstDay == null && sites.stream().anyMatch(site -> !site.rules.closedWeekdays.isEmpty())) {
      options.warnings.accept(
          "closed days are given by weekday, and nothing says on which weekday the plan starts, so day 1 is taken to be a Monday; first_day or --first-day sets it");
    }
    return Objects.requireNonNullElse(firstDay, DayOfWeek.MONDAY);
  }

  private void addTimes(Instance.Builder builder) {
    builder.timeTolerance(timeTolerance);
    if (maximumDuration != null) {
      builder.maximumDuration(maximumDuration);
    }
    if (durations != null) {
      builder.durations(durations);
    } else if (speed != null) {
      builder.speed(speed);
    }
  }

  /** The most decimals that any quantity has. */
  private int decimals(List<VehicleDraft> fleet) {
    int most = finest(0, fleet.stream().mapToDouble(type -> type.capacity).toArray());
    for (SiteDraft site : sites) {
      most = finest(most, site.quantities());
    }
    return most;
  }

  private int finest(int known, double... quantities) {
    int most = known;
    double scale = Math.pow(10, most);
    for (double quantity : quantities) {
      if (Double.isFinite(quantity) && Math.rint(quantity * scale) / scale != quantity) {
        most = Math.max(most, Units.decimalsOf(quantity));
        scale = Math.pow(10, most);
      }
    }
    return most;
  }

  /** Names all that is missing at once, so that the next attempt can succeed. */
  private InputException missingSettings() {
    Map<String, String> missing = new LinkedHashMap<>();
    if (vehicles == null) {
      missing.put("--vehicles", "the fleet size");
    }
    if (vehicleCapacity == null) {
      missing.put("--capacity", "the vehicle capacity");
    }
    if (days == null) {
      missing.put("--days", "the number of days");
    }
    return file.error(
        "the file does not give "
            + String.join(" or ", missing.values())
            + "; pass "
            + String.join(" and ", missing.keySet()));
  }
}
