package org.irpkit.instances;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.Names;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.VehicleType;
import org.irpkit.model.internal.Spelling;

/**
 * Reads and writes single-depot plans: DIMACS or VRPLIB text, our JSON, or a row for each stop in
 * CSV or a workbook.
 */
public final class PlanFiles {
  private PlanFiles() {}

  /**
   * Reads a plan, without checking it. Of several plans in one file, it takes the last.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Plan read(Path path, Instance instance) {
    List<StatedPlan> plans = readAll(path, instance);
    return plans.get(plans.size() - 1).plan();
  }

  /** Reads each plan of a file with the costs stated for it. The content tells the format. */
  public static List<StatedPlan> readAll(Path path, Instance instance) {
    return readAll(path, TextFile.content(path), instance);
  }

  /**
   * As {@link #readAll}, but also takes a plan in which no stop {@linkplain
   * StatedPlan#hasQuantities has a quantity}.
   */
  public static List<StatedPlan> readRoutes(Path path, Instance instance) {
    return readRoutes(path, TextFile.content(path), instance);
  }

  static List<StatedPlan> readAll(Path path, byte[] bytes, Instance instance) {
    return withQuantities(readRoutes(path, bytes, instance));
  }

  static List<StatedPlan> readAll(TextFile file, Instance instance) {
    return withQuantities(readRoutes(file, instance));
  }

  private static List<StatedPlan> withQuantities(List<StatedPlan> plans) {
    plans.forEach(StatedPlan::requireQuantities);
    return plans;
  }

  private static List<StatedPlan> readRoutes(Path path, byte[] bytes, Instance instance) {
    return TextFile.isArchive(bytes)
        ? List.of(CsvPlanFormat.read(PlanWorkbook.stops(path, bytes), instance))
        : readRoutes(TextFile.of(path, bytes), instance);
  }

  private static List<StatedPlan> readRoutes(TextFile file, Instance instance) {
    if (JsonValue.isJson(file)) {
      return List.of(JsonPlanFormat.read(file, instance));
    }
    if (VrplibPlanFormat.recognises(file)) {
      return List.of(VrplibPlanFormat.read(file, instance));
    }
    if (DimacsPlanFormat.recognises(file)) {
      return DimacsPlanFormat.read(file, instance);
    }
    String head = file.head().toLowerCase(Locale.ROOT);
    if (!head.contains("quantity") && !head.contains("route")) {
      throw file.error(
          1,
          "this is no plan: expected 'Day 1', a JSON object, or the columns day, route, stop, customer and quantity");
    }
    return List.of(CsvPlanFormat.read(file, instance));
  }

  /**
   * Writes a plan atomically: as our JSON to a {@code .json} file, as a table to a {@code .csv} or
   * {@code .xlsx} file, as a VRPLIB solution to a {@code .sol} file if it has one day and delivers
   * just the demands, and else in the DIMACS format.
   *
   * @param seconds the time taken to find it, which the DIMACS format records
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public static void write(Path path, Instance instance, Plan plan, double seconds) {
    write(path, instance, plan, seconds, InstanceLabels.NONE);
  }

  /** The same, where a workbook also names each day as the user's table did. */
  public static void write(
      Path path, Instance instance, Plan plan, double seconds, InstanceLabels labels) {
    switch (AtomicFile.extension(path)) {
      case "json" -> JsonPlanFormat.write(path, instance, plan);
      case "csv" -> CsvPlanFormat.write(path, instance, plan);
      case "xlsx" -> PlanWorkbook.write(path, instance, plan, labels);
      case "sol" -> {
        if (VrplibPlanFormat.holds(instance, plan)) {
          VrplibPlanFormat.write(path, instance, plan);
        } else {
          DimacsPlanFormat.write(path, instance, plan, seconds);
        }
      }
      default -> DimacsPlanFormat.write(path, instance, plan, seconds);
    }
  }

  /** The type that a route's stops name. Only a fleet of one type needs no name. */
  static int vehicleType(
      List<String> given, Instance instance, Function<String, InputException> error) {
    List<String> labels = instance.vehicleTypes().stream().map(VehicleType::name).toList();
    if (given.isEmpty() && labels.size() > 1) {
      throw error.apply(
          "the route lacks its vehicle_type; the fleet has " + String.join(", ", labels));
    }
    Names names = new Names(labels);
    for (String name : given) {
      if (names.find(name) < 0) {
        throw error.apply(
            "the fleet has no vehicle type "
                + Spelling.quote(name)
                + Spelling.suggest(name, labels));
      }
      if (names.find(name) != names.find(given.get(0))) {
        throw error.apply(
            "the stops of one route name the vehicle types "
                + Spelling.quote(given.get(0))
                + " and "
                + Spelling.quote(name));
      }
    }
    return given.isEmpty() ? 0 : names.find(given.get(0));
  }
}
