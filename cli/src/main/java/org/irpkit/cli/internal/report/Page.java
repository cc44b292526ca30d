package org.irpkit.cli.internal.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the page's scripts draw, in one form for both problem families. Quantities are in the user's
 * unit, and days, sites and a day's routes count from 0.
 *
 * @param backorders whether a shortage waits, in which case levels are net of it
 * @param routes by day of departure
 * @param capacity of the largest vehicle
 * @param advice what the reader should know of the plan, or nothing
 */
record Page(
    boolean network,
    List<String> facts,
    int days,
    Number capacity,
    boolean backorders,
    List<String> commodities,
    Layout.Kind layout,
    List<Place> sites,
    List<List<Trip>> routes,
    List<Fault> violations,
    List<Amount> costs,
    String total,
    Amount objective,
    String convention,
    Labels labels,
    String advice) {

  /**
   * The user's words for days and units, each perhaps empty.
   *
   * @param clock whether times are times of day, and not only counted from a route's start
   * @param remark what the times assume
   */
  record Labels(
      List<String> days, String quantityUnit, String distanceUnit, boolean clock, String remark) {}

  /** A site on the map, with the stock of each commodity that it handles. */
  record Place(
      String name,
      boolean depot,
      double x,
      double y,
      List<Series> stocks,
      Map<String, String> details,
      List<Integer> closedDays) {}

  /** A stock, day by day. A limit that does not apply is null. */
  record Series(
      int commodity,
      Number initial,
      List<Number> inflow,
      List<Number> outflow,
      List<Number> level,
      List<Number> shortage,
      @Nullable List<Number> maximum,
      @Nullable Number minimum,
      @Nullable Number ending) {}

  /** A route. Stops at sites that do not exist are left out, but count towards its load. */
  record Trip(
      int number,
      int depot,
      Number load,
      Number capacity,
      double distance,
      List<Visit> stops,
      @Nullable String type,
      @Nullable Shift times) {}

  /**
   * A route's minutes. It is late if it returns after closing time or takes longer than its limit.
   */
  record Shift(double departure, double back, @Nullable Double limit, boolean late) {}

  /**
   * A stop and its day of arrival.
   *
   * @param leg the distance from the site before
   * @param goods in a network, what the quantity consists of
   */
  record Visit(
      int site, Number quantity, int day, double leg, List<String> goods, @Nullable Call times) {}

  /** A stop's minutes, and its window. */
  record Call(
      double reached,
      double arrival,
      double leaving,
      double opens,
      @Nullable Double closes,
      boolean late) {}

  /** A violation. It occurs just after the day's delivery, or else at the end of the day. */
  record Fault(
      @Nullable Integer day,
      @Nullable Integer route,
      @Nullable Integer site,
      @Nullable Integer commodity,
      boolean atDelivery,
      String message) {}

  /** A figure with its text, which is rounded here since the page has only binary fractions. */
  record Amount(String label, BigDecimal value, String text) {
    static Amount money(String label, BigDecimal value) {
      return new Amount(label, value, String.format(Locale.ROOT, "%,.2f", value));
    }
  }

  /** The index, if it is one of so many. */
  static @Nullable Integer within(int index, int size) {
    return index >= 0 && index < size ? index : null;
  }

  static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
