package org.irpkit.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Metric;
import org.irpkit.model.Variant;
import org.irpkit.model.internal.Spelling;

/** The formats in which an instance can be written. */
public enum InstanceFormat {
  /** Ours, which holds everything but locked routes: those belong to a plan. */
  JSON,
  /** A CSV table with a row for each site. It holds no variant, vehicle types or matrices. */
  SITE_TABLE,
  /** The DIMACS Challenge's: unnamed sites, rounded distances and the same demand on every day. */
  DIMACS,
  /**
   * An .xlsx workbook with sheets for the sites, the fleet and the matrices. It holds no variant.
   */
  WORKBOOK;

  /** The features whose loss has words of its own. */
  private static final Set<Feature> NAMED_APART =
      Set.of(
          Feature.LOST_SALES,
          Feature.BACKORDERS,
          Feature.ORDER_UP_TO,
          Feature.LOGISTIC_RATIO,
          Feature.ENDING_LEVELS);

  /** The features that tables hold, or whose loss has words of its own. */
  private static final Set<Feature> IN_TABLES =
      Feature.variantsAnd(
          Feature.VEHICLE_TYPES,
          Feature.VEHICLE_COSTS,
          Feature.ADMITTED_TYPES,
          Feature.MAXIMUM_DURATION,
          Feature.TIME_WINDOWS,
          Feature.CLOSED_DAYS,
          Feature.CLOSED_ROADS,
          Feature.MINIMUM_DELIVERY,
          Feature.VISIT_COSTS,
          Feature.SUPPLIER_MAXIMUM_LEVEL);

  /**
   * The format that a file's name asks for: .json, .csv, .xlsx, or .dat or .txt for DIMACS.
   *
   * @throws IllegalArgumentException for any other name
   */
  public static InstanceFormat of(Path path) {
    return switch (AtomicFile.extension(path)) {
      case "json" -> JSON;
      case "csv" -> SITE_TABLE;
      case "xlsx" -> WORKBOOK;
      case "dat", "txt" -> DIMACS;
      default ->
          throw new IllegalArgumentException(
              "cannot tell the format for "
                  + path
                  + ": end its name in .json, .csv, .xlsx or .dat");
    };
  }

  /** What a file of this format would lack of an instance, such as "the site names". */
  public List<String> losses(Instance instance) {
    List<String> losses = new ArrayList<>();
    if (this != JSON && !instance.variant().equals(Variant.STANDARD)) {
      losses.add(
          instance.variant().equals(Variant.STANDARD.withInitialStockCharged(true))
              ? "the charge on the initial stock"
              : "the rules (objective, shortage, policy, initial stock)");
    }
    if ((this == SITE_TABLE || this == DIMACS) && instance.hasDistanceMatrix()) {
      losses.add("the distance matrix");
    }
    if (this == SITE_TABLE && instance.hasDurationMatrix()) {
      losses.add("the duration matrix");
    }
    if (this == SITE_TABLE && instance.hasVehicleTypes()) {
      losses.add("the vehicle types");
    }
    Feature.beyond(this == DIMACS ? NAMED_APART : IN_TABLES, instance).stream()
        .filter(feature -> this != JSON || feature == Feature.LOCKED_ROUTES)
        .forEach(feature -> losses.add(feature.words()));
    if (this == DIMACS && instance.hasVehicleTypes() && !instance.uses(Feature.VEHICLE_TYPES)) {
      losses.add("the vehicle type's name");
    }
    if (this != JSON && instance.timeTolerance() != Instance.TIME_TOLERANCE) {
      losses.add("the time tolerance");
    }
    // In a table, a supplier's maximum level of 0 stands for none.
    if ((this == SITE_TABLE || this == WORKBOOK)
        && instance.supplierMaximumLevel().orElse(1) == 0) {
      losses.add("the supplier's maximum level of 0");
    }
    if (this == DIMACS) {
      if (instance.metric() != Metric.ROUNDED_EUCLIDEAN && !instance.hasDistanceMatrix()) {
        losses.add("the " + Spelling.of(instance.metric()) + " metric");
      }
      if (instance.quantityDecimals() > SiteValues.decimalsNeeded(instance)) {
        losses.add("the quantity decimals");
      }
      lose(losses, instance, SiteValues::isNamed, "the site names");
      lose(losses, instance, site -> site.endingLevel().isPresent(), "the ending levels");
      lose(
          losses,
          instance,
          site -> site.shortageCost().isPresent(),
          "the customers' shortage costs");
    }
    return losses;
  }

  /**
   * Writes what the format holds, atomically, whatever its {@link #losses}.
   *
   * @throws IllegalArgumentException if what it holds would be no instance at all
   */
  public void writeAllowingLoss(Path path, Instance instance) {
    switch (this) {
      case JSON -> JsonInstanceFormat.write(path, instance);
      case SITE_TABLE -> SiteTableWriter.write(path, instance);
      case WORKBOOK -> SiteTableWriter.writeWorkbook(path, instance);
      case DIMACS -> DimacsInstanceFormat.write(path, instance);
    }
  }

  private static void lose(
      List<String> losses, Instance instance, Predicate<SiteValues> has, String what) {
    if (SiteValues.all(instance).anyMatch(has)) {
      losses.add(what);
    }
  }
}
