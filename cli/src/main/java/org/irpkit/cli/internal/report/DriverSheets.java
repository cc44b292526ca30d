package org.irpkit.cli.internal.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpkit.cli.internal.CheckedPlan;
import org.irpkit.cli.internal.Figures;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.model.internal.Minutes;

/**
 * Writes one HTML file with a printable sheet for each route. It has no script and no costs. All
 * text enters through {@link #tag}, which escapes it.
 */
public final class DriverSheets {
  /** Markup, as opposed to text. */
  private record Html(String source) {}

  private final Page page;
  private final Page.Labels labels;
  private final String title;
  private final boolean isValid;
  private final DecimalFormat numbers =
      new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT));

  private DriverSheets(Page page, String title, boolean isValid) {
    this.page = page;
    this.labels = page.labels();
    this.title = title;
    this.isValid = isValid;
  }

  /** Writes the file atomically. The sheets of a plan that breaks a rule say so. */
  public static void write(Path path, Path instance, CheckedPlan plan) {
    DriverSheets sheets =
        new DriverSheets(
            HtmlReport.pageOf(plan), HtmlReport.title(instance), plan.violations().isEmpty());
    AtomicFile.write(
        path,
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        %s
        <style>%s</style>
        </head>
        %s
        </html>
        """
            .formatted(
                tag("title", "Driver sheets · " + sheets.title).source(),
                HtmlReport.resource("sheets.css"),
                sheets.body().source()));
  }

  private Html body() {
    List<Html> sheets = new ArrayList<>();
    for (int day = 0; day < page.days(); day++) {
      for (Page.Trip trip : page.routes().get(day)) {
        if (!trip.stops().isEmpty()) {
          sheets.add(sheet(day, trip));
        }
      }
    }
    String hint =
        sheets.isEmpty()
            ? "The plan has no routes."
            : Figures.count(sheets.size(), "sheet")
                + ". When printed, each route starts a new page.";
    return tag("body", tag("p class=hint", hint), sheets);
  }

  private Html sheet(int day, Page.Trip trip) {
    String name = dayName(day) + " · Route " + trip.number();
    List<Html> headings =
        Stream.of(
                tag("th", "Stop"),
                tag("th class=site", "Site"),
                trip.times() == null
                    ? tag("th hidden")
                    : tag("th", labels.clock() ? "Time" : "After start"),
                tag("th", withUnit("Leg", labels.distanceUnit())),
                tag("th", withUnit("Deliver", labels.quantityUnit())),
                tag("th", withUnit("On board", labels.quantityUnit())),
                tag("th class=blank", "Delivered"),
                tag("th class=blank", "Signature"))
            .toList();
    return tag(
        "article",
        tag("header", tag("h1", name), tag("span", title)),
        isValid
            ? List.of()
            : tag("p class=invalid", "This plan breaks a rule; irp check says which."),
        tag("dl", facts(trip)),
        tag(
            "div class=lines",
            Stream.of("Driver", "Vehicle", "Odometer out", "Odometer in")
                .map(label -> tag("span", label))
                .toList()),
        // The head of a table is printed again on each page of a long route.
        tag(
            "table",
            tag(
                "thead",
                tag("tr class=again", tag("td colspan=8", (name + ". " + labels.remark()).strip())),
                tag("tr", headings)),
            tag("tbody", rows(day, trip))));
  }

  private List<Html> facts(Page.Trip trip) {
    List<Html> facts = new ArrayList<>();
    if (trip.type() != null) {
      facts.add(fact("Vehicle type", trip.type()));
    }
    facts.add(
        fact(
            page.network() ? "Length loaded" : "Load",
            numbers.format(trip.load()) + " of " + quantity(trip.capacity())));
    facts.add(fact("Stops", Integer.toString(trip.stops().size())));
    facts.add(fact("Distance", (distance(trip.distance()) + " " + labels.distanceUnit()).strip()));
    Page.Shift times = trip.times();
    if (times != null) {
      facts.add(
          fact(
              "Duration",
              Minutes.clock(times.back() - times.departure())
                  .replace(":", " h ")
                  .replaceFirst("^0", "")));
    }
    return facts;
  }

  private List<Html> rows(int day, Page.Trip trip) {
    Page.Shift times = trip.times();
    Html depot = tag("td class=site", tag("b", page.sites().get(trip.depot()).name()));
    BigDecimal left =
        trip.stops().stream()
            .map(stop -> decimal(stop.quantity()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    List<Html> rows = new ArrayList<>();
    rows.add(
        depotRow(
            "Start",
            depot,
            times == null ? tag("td hidden") : tag("td", Minutes.clock(times.departure())),
            "",
            numbers.format(left)));
    double driven = 0;
    for (Page.Visit stop : trip.stops()) {
      left = left.subtract(decimal(stop.quantity()));
      driven += stop.leg();
      rows.add(
          tag(
              "tr class=stop",
              tag("td", rows.size()),
              site(day, stop),
              time(stop),
              tag("td", distance(stop.leg())),
              tag("td class=quantity", numbers.format(stop.quantity())),
              tag("td", numbers.format(left)),
              tag("td class=blank"),
              tag("td class=blank")));
    }
    if (!page.network()) {
      rows.add(
          depotRow(
              "End",
              depot,
              times == null ? tag("td hidden") : tag("td", Minutes.clock(times.back())),
              distance(trip.distance() - driven),
              ""));
    }
    return rows;
  }

  private static Html depotRow(String what, Html depot, Html time, String leg, String load) {
    return tag(
        "tr class=depot",
        tag("td", what),
        depot,
        time,
        tag("td", leg),
        tag("td"),
        tag("td", load),
        tag("td colspan=2"));
  }

  private Html site(int day, Page.Visit stop) {
    Page.Place place = page.sites().get(stop.site());
    List<String> lines = new ArrayList<>(stop.goods());
    place.details().forEach((heading, value) -> lines.add(heading + ": " + value));
    if (page.layout() == Layout.Kind.DEGREES) {
      lines.add(String.format(Locale.ROOT, "%.5f,\u00a0%.5f", place.y(), place.x()));
    }
    if (stop.day() != day) {
      lines.add("Arrives: " + dayName(stop.day()));
    }
    if (!page.network()) {
      Page.Series stock = place.stocks().get(0);
      Number before = day == 0 ? stock.initial() : stock.level().get(day - 1);
      if (stock.maximum() != null) {
        lines.add(
            "Expected stock "
                + numbers.format(before)
                + " of "
                + quantity(stock.maximum().get(day)));
      }
    }
    return tag("td class=site", tag("b", place.name()), tag("small", String.join(" · ", lines)));
  }

  private Html time(Page.Visit stop) {
    Page.Call call = stop.times();
    if (call == null) {
      return tag("td hidden");
    }
    List<String> lines = new ArrayList<>();
    if (call.leaving() > call.arrival()) {
      lines.add("leave " + Minutes.clock(call.leaving()));
    }
    if (call.arrival() - call.reached() >= 1) {
      lines.add("wait from " + Minutes.clock(call.reached()));
    }
    if (call.closes() != null) {
      lines.add("open " + Minutes.clock(call.opens()) + "–" + Minutes.clock(call.closes()));
    } else if (call.opens() > 0) {
      lines.add("opens " + Minutes.clock(call.opens()));
    }
    return tag(
        "td",
        Minutes.clock(call.arrival()),
        lines.stream().map(line -> tag("small", line)).toList());
  }

  private String dayName(int day) {
    return "Day "
        + (day + 1)
        + (day >= 0 && day < labels.days().size() ? ", " + labels.days().get(day) : "");
  }

  private String quantity(Number value) {
    return (numbers.format(value) + " " + labels.quantityUnit()).strip();
  }

  private String distance(double value) {
    return String.format(Locale.ROOT, "%,.1f", value);
  }

  private static BigDecimal decimal(Number value) {
    return new BigDecimal(value.toString());
  }

  private static String withUnit(String heading, String unit) {
    return unit.isEmpty() ? heading : heading + " (" + unit + ")";
  }

  private static Html fact(String label, String value) {
    return tag("div", tag("dt", label), tag("dd", value));
  }

  /**
   * An element.
   *
   * @param start its name and attributes, which are ours
   * @param children markup, text, or lists of them
   */
  private static Html tag(String start, Object... children) {
    return new Html(
        "<" + start + ">" + source(List.of(children)) + "</" + start.split(" ", 2)[0] + ">");
  }

  private static String source(Object child) {
    if (child instanceof List<?> list) {
      return list.stream().map(DriverSheets::source).collect(Collectors.joining());
    }
    return child instanceof Html html
        ? html.source()
        : child.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
