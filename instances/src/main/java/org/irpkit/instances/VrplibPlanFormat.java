package org.irpkit.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/**
 * VRPLIB's solutions: {@code Route #k: 68 41 12} for vehicle k on the only day. They state no
 * quantities, so each stop delivers its customer's demand. The {@code Cost} line is not read,
 * because published files give it in several scales.
 */
final class VrplibPlanFormat {
  private static final Pattern ROUTE = Pattern.compile("(?i)route\\s*+#\\s*+(\\d{1,9})\\s*+:(.*+)");

  /** Lines such as "Cost 27591" or "Time: 3.2". */
  private static final Pattern REMARK = Pattern.compile("(?i)(?!route\\s*+[#\\d])[a-z#].*+");

  private static final Pattern COST_ALONE = Pattern.compile("(?i)\\s*+cost\\b[^\\n,;]*+\\s*+");
  private static final Pattern SPACE = Pattern.compile("[\\s\u00A0]++");

  private VrplibPlanFormat() {}

  static boolean recognises(TextFile file) {
    String head = file.head();
    return head.lines().anyMatch(line -> ROUTE.matcher(line.strip()).matches())
        || COST_ALONE.matcher(head).matches();
  }

  /** Whether reading the file would give this plan again. */
  static boolean holds(Instance instance, Plan plan) {
    return instance.days() == 1
        && plan.days() == 1
        && plan.routes(0).stream()
            .flatMap(route -> route.stops().stream())
            .allMatch(stop -> stop.equals(stop(instance, stop.customer())));
  }

  static StatedPlan read(TextFile file, Instance instance) {
    if (instance.days() != 1) {
      throw file.error(
          "a VRPLIB solution has one day and no quantities, but the instance has "
              + instance.days()
              + " days");
    }
    Table table = Table.lines(file);
    List<Route> routes = new ArrayList<>();
    Set<Integer> numbers = new HashSet<>();
    int entries = 0;
    for (TableRow row : table.rows()) {
      Matcher line = ROUTE.matcher(row.text(0));
      if (line.matches()) {
        int number = Integer.parseInt(line.group(1));
        if (!numbers.add(number)) {
          throw row.error("there is a second route #" + number);
        }
        List<String> words = SPACE.splitAsStream(line.group(2)).filter(w -> !w.isEmpty()).toList();
        entries += 1 + words.size();
        if (entries > FileLimits.PLAN_ENTRIES) {
          throw row.error(
              "the plan has more than the limit of "
                  + FileLimits.PLAN_ENTRIES
                  + " routes and stops");
        }
        routes.add(route(instance, number, table.row(row.line(), words)));
      } else if (!REMARK.matcher(row.text(0)).matches()) {
        throw row.error("expected a line such as 'Route #1: 68 41 12'");
      }
    }
    return new StatedPlan(new Plan(List.of(routes)), Map.of());
  }

  static void write(Path path, Instance instance, Plan plan) {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (Route route : NumberedVehicles.arrange(instance, plan.routes(0))) {
      text.append("Route #").append(++number).append(':');
      route.stops().forEach(stop -> text.append(' ').append(stop.customer()));
      text.append('\n');
    }
    text.append("Cost ").append(Decimals.text(Checker.check(instance, plan).costs().total()));
    FileLimits.writeReadable(path, text.append('\n').toString());
  }

  private static Route route(Instance instance, int number, TableRow customers) {
    if (instance.vehicleTypes().size() > 1
        && customers.size() > 0
        && (number < 1 || number > instance.vehicles())) {
      throw customers.error(
          "route #%d has no vehicle: they count from 1 to %d"
              .formatted(number, instance.vehicles()));
    }
    List<Stop> stops = new ArrayList<>();
    for (int column = 0; column < customers.size(); column++) {
      stops.add(stop(instance, (int) customers.whole(column, "a customer", 0, Integer.MAX_VALUE)));
    }
    return new Route(stops, NumberedVehicles.typeOf(instance, number - 1));
  }

  /** An unknown customer is for the checker to report. */
  private static Stop stop(Instance instance, int customer) {
    boolean known = customer >= 1 && customer <= instance.customers();
    return new Stop(customer, known ? instance.demand(customer, 0) : 0);
  }
}
