package org.irpkit.instances;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.PlanJson;
import org.irpkit.instances.internal.RouteFacts;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.workbook.Workbook;
import org.irpkit.instances.internal.workbook.WorkbookOutput;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Verdict;
import org.irpkit.model.internal.Spelling;

/** A plan as a workbook. Its first sheet is the plan table, and the others are for information. */
final class PlanWorkbook {
  private static final String STOPS = "Plan";

  private PlanWorkbook() {}

  /** The sheet named Plan, or else the first with a plan table's headings. */
  static TextFile stops(Path path, byte[] bytes) {
    Workbook workbook = Workbook.open(path, bytes);
    List<String> names = workbook.sheetNames();
    return workbook.sheet(
        names.stream()
            .filter(STOPS::equalsIgnoreCase)
            .findFirst()
            .or(
                () ->
                    names.stream()
                        .limit(30)
                        .filter(
                            name ->
                                Spelling.key(workbook.top(name, 10).head()).contains("quantity"))
                        .findFirst())
            .orElse(names.get(0)));
  }

  static void write(Path path, Instance instance, Plan plan, InstanceLabels labels) {
    Verdict verdict = Checker.check(instance, plan);
    Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
    sheets.put(STOPS, CsvPlanFormat.rows(instance, plan, labels));
    sheets.put("Routes", routes(instance, plan, labels));
    sheets.put("Stock", stock(instance, verdict, labels));
    List<List<?>> costs = new ArrayList<>(List.of(List.of("figure", "value")));
    PlanJson.costs(verdict.costs()).forEach((name, value) -> costs.add(List.of(name, value)));
    verdict.violations().stream()
        .limit(1000)
        .forEach(fault -> costs.add(List.of("violation", fault.message())));
    sheets.put("Costs", costs);
    WorkbookOutput.write(path, sheets);
  }

  private static List<List<?>> routes(Instance instance, Plan plan, InstanceLabels labels) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int day = 0; day < plan.days(); day++) {
      for (int index = 0; index < plan.routes(day).size(); index++) {
        Route route = plan.routes(day).get(index);
        if (!route.isEmpty()) {
          RouteFacts facts = new RouteFacts(instance, route);
          Map<String, Object> row = CsvPlanFormat.place(day, index, labels);
          facts.typeName().ifPresent(name -> row.put("vehicle_type", name));
          row.put("stops", route.stops().size());
          row.put("load", instance.inUserUnits(route.load()));
          row.put("capacity", instance.inUserUnits(facts.type().capacity()));
          row.put(
              "distance",
              facts.drivesClosedRoad()
                  ? "inf"
                  : BigDecimal.valueOf(facts.distance()).setScale(3, RoundingMode.HALF_UP));
          facts
              .timetable()
              .ifPresent(
                  times -> {
                    row.put("departure", CsvPlanFormat.time(times.departure()));
                    row.put("return", CsvPlanFormat.time(times.back()));
                  });
          rows.add(row);
        }
      }
    }
    return CsvPlanFormat.table(
        List.of("day", "route", "stops", "load", "capacity", "distance"), rows);
  }

  /** Each site's level at the end of each day. */
  private static List<List<?>> stock(Instance instance, Verdict verdict, InstanceLabels labels) {
    List<Object> headings = new ArrayList<>(List.of("site", "minimum", "maximum", "start"));
    IntStream.range(0, instance.days())
        .forEach(
            day ->
                headings.add(
                    "end of "
                        + (labels.day(day).isEmpty() ? "day " + (day + 1) : labels.day(day))));
    List<List<?>> rows = new ArrayList<>(List.of(headings));
    for (int site = 1; site <= instance.customers(); site++) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  instance.name(site),
                  instance.inUserUnits(instance.minimumLevel(site)),
                  instance.inUserUnits(instance.maximumLevel(site)),
                  instance.inUserUnits(instance.initialLevel(site))));
      for (int day = 0; day < instance.days(); day++) {
        row.add(instance.inUserUnits(verdict.level(site, day)));
      }
      rows.add(row);
    }
    return rows;
  }
}
