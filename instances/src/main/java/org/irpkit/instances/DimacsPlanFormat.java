package org.irpkit.instances;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.irpkit.instances.StatedPlan.Part;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Checker;
import org.irpkit.model.Costs;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Variant;
import org.irpkit.model.internal.Spelling;

/**
 * The DIMACS Challenge's plan format. It is written to the official verifier's exact spacing, and
 * read with any spacing.
 */
final class DimacsPlanFormat {
  private static final String WHOLE = "(\\d{1,9})(?:[.,]0++)?";
  private static final String DEPOT = "0(?:[.,]0++)?";
  private static final Pattern DAY = Pattern.compile("(?i)day *+" + WHOLE);
  private static final Pattern ROUTE = Pattern.compile("(?i)route *+" + WHOLE + " *+: *+" + DEPOT);
  private static final Pattern STOP =
      Pattern.compile(" *+- *+" + WHOLE + " *+(?:\\(([^()]*+)\\)|(?=-))");
  private static final Pattern RETURN = Pattern.compile(" *+- *+" + DEPOT);
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");

  /** What a spreadsheet puts between words: anything but a comma between two digits. */
  private static final Pattern SEPARATOR = Pattern.compile("[\\t;\"\u00A0]|,(?!\\d)|(?<!\\d),");

  private final Table table;
  private final Instance instance;
  private final Iterator<TableRow> lines;
  private int line;
  private String text = "";
  private boolean hasComments;
  private int entries;

  private DimacsPlanFormat(TextFile file, Instance instance) {
    table = Table.lines(file);
    this.instance = instance;
    lines = table.rows().iterator();
  }

  static boolean recognises(TextFile file) {
    return file.head()
        .lines()
        .map(DimacsPlanFormat::clean)
        .anyMatch(text -> DAY.matcher(text).matches() || ROUTE.matcher(text).lookingAt());
  }

  static List<StatedPlan> read(TextFile file, Instance instance) {
    return new DimacsPlanFormat(file, instance).plans();
  }

  /** Text above the first plan is a title. Text between plans needs a comment in the file. */
  private List<StatedPlan> plans() {
    List<StatedPlan> plans = new ArrayList<>();
    advance();
    while (!text.isEmpty()) {
      if (DAY.matcher(text).matches()) {
        plans.add(plan());
      } else if (ROUTE.matcher(text).lookingAt()) {
        throw expected("'Day 1' before the first route");
      } else if (plans.isEmpty() || hasComments) {
        advance();
      } else {
        throw expected("the end of the file");
      }
    }
    if (plans.isEmpty()) {
      throw expected("'Day 1'");
    }
    return plans;
  }

  private StatedPlan plan() {
    PlanQuantities quantities = new PlanQuantities(instance);
    List<List<Route>> days = new ArrayList<>();
    for (Matcher day = DAY.matcher(text); day.matches(); day = DAY.matcher(text)) {
      if (Integer.parseInt(day.group(1)) != days.size() + 1) {
        throw expected("'Day " + (days.size() + 1) + "'");
      }
      if (days.size() == Limits.DAYS) {
        throw table
            .file()
            .error(line, "the plan has more than the limit of " + Limits.DAYS + " days");
      }
      List<Route> routes = new ArrayList<>();
      for (advance(); text.regionMatches(true, 0, "route", 0, 5); advance()) {
        routes.add(route(routes.size() + 1, quantities));
      }
      days.add(routes);
    }
    Map<Part, Double> claims = new HashMap<>();
    if (quantities.areMissing() && text.isEmpty()) {
      return quantities.stated(new Plan(days), claims);
    }
    for (Part part : Part.values()) {
      claims.put(
          part,
          NOT_FINITE.matcher(text).matches()
              ? Double.NaN
              : number(
                  part == Part.ROUTING
                      ? "a route, a day or the routing cost"
                      : "the " + part.words));
      advance();
    }
    if (text.isEmpty()) {
      throw expected("the processor's name");
    }
    advance();
    number("the time in seconds");
    advance();
    return quantities.stated(new Plan(days), claims);
  }

  private Route route(int number, PlanQuantities quantities) {
    Matcher matcher = ROUTE.matcher(text);
    if (!matcher.lookingAt() || Integer.parseInt(matcher.group(1)) != number) {
      throw expected("'Route " + number + ": 0 - ...'");
    }
    List<Stop> stops = new ArrayList<>();
    int position = matcher.end();
    for (matcher.usePattern(STOP);
        matcher.region(position, text.length()).lookingAt();
        position = matcher.end()) {
      int customer = Integer.parseInt(matcher.group(1));
      String given = matcher.group(2);
      TableRow quantity = table.row(line, List.of(given == null ? "" : given.strip()));
      stops.add(
          given == null
              ? quantities.bareStop(customer, quantity::error)
              : quantities.stop(customer, quantity.number(0, "the quantity"), quantity::error));
    }
    if (!matcher.usePattern(RETURN).region(position, text.length()).matches()) {
      String rest = text.substring(position).strip();
      throw table
          .file()
          .error(
              line,
              "expected a stop such as '- 5 ( 20 )' or the closing '- 0', but found "
                  + (rest.isEmpty() ? "the end of the line" : Spelling.quote(rest)));
    }
    count(1 + stops.size());
    return new Route(stops, stops.isEmpty() ? 0 : NumberedVehicles.typeOf(instance, number - 1));
  }

  private void count(int more) {
    entries += more;
    if (entries > FileLimits.PLAN_ENTRIES) {
      throw table
          .file()
          .error(
              line,
              "the file has more than the limit of "
                  + FileLimits.PLAN_ENTRIES
                  + " routes and stops");
    }
  }

  private double number(String what) {
    TableRow row = table.row(line, List.of(text));
    if (!row.isNumber(0)) {
      throw expected(what);
    }
    return row.number(0, "the value");
  }

  /** Moves to the next line with content. At the end of the file the text is empty. */
  private void advance() {
    text = "";
    while (text.isEmpty() && lines.hasNext()) {
      TableRow row = lines.next();
      line = row.line();
      text = clean(row.text(0));
      if (text.startsWith("#")) {
        hasComments = true;
        text = "";
      }
    }
  }

  private static String clean(String text) {
    return SEPARATOR.matcher(text).replaceAll(" ").strip();
  }

  private InputException expected(String what) {
    return table
        .file()
        .error(
            line,
            "expected "
                + what
                + ", but found "
                + (text.isEmpty() ? "the end of the file" : Spelling.quote(text)));
  }

  /** The format's own convention: the initial stock is never charged. */
  static Costs costs(Instance instance, Plan plan) {
    Variant variant = instance.variant();
    return Checker.check(
            variant.chargesInitialStock()
                ? instance.withVariant(variant.withInitialStockCharged(false))
                : instance,
            plan)
        .costs();
  }

  static void write(Path path, Instance instance, Plan plan, double seconds) {
    Costs costs = costs(instance, plan);
    AtomicFile.write(
        path,
        writer -> {
          for (int day = 0; day < plan.days(); day++) {
            writer.write("Day " + (day + 1) + "\n");
            writeRoutes(writer, instance, plan.routes(day));
          }
          for (Part part : Part.values()) {
            BigDecimal cost = part.of(costs);
            writer.write(
                (part == Part.ROUTING
                        ? Decimals.text(cost)
                        : cost.setScale(2, RoundingMode.HALF_UP).toPlainString())
                    + "\n");
          }
          writer.write(String.format(Locale.ROOT, "%s\n%.2f\n", processor(), seconds));
        });
  }

  private static void writeRoutes(Writer writer, Instance instance, List<Route> given)
      throws IOException {
    List<Route> routes = NumberedVehicles.arrange(instance, given);
    for (int index = 0; index < Math.max(routes.size(), instance.vehicles()); index++) {
      writer.write("Route " + (index + 1) + ": 0");
      for (Stop stop : index < routes.size() ? routes.get(index).stops() : List.<Stop>of()) {
        writer.write(
            " - "
                + stop.customer()
                + " ( "
                + Decimals.text(instance.inUserUnits(stop.quantity()))
                + " )");
      }
      writer.write(" - 0\n");
    }
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.matches("model name\\s*:.*\\S.*"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException | UncheckedIOException notLinux) {
      return architecture;
    }
  }
}
