package org.irpkit.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The supplier or a customer, as an immutable description from which an instance is built.
 * Quantities are whole steps, and prices are per step; see {@link Instance#quantityDecimals()}.
 */
public final class Site {
  private final Fields fields;

  private Site(Fields fields) {
    this.fields = fields;
  }

  /** A supplier that produces the given quantity on every day, or one quantity for each day. */
  public static Site supplier(long... production) {
    return withFlow(production);
  }

  /** A customer with the given demand on every day, or one demand for each day. */
  public static Site customer(long maximumLevel, long... demand) {
    return withFlow(demand).maximumLevel(maximumLevel);
  }

  private static Site withFlow(long[] perDay) {
    Fields fields = new Fields();
    fields.perDay = perDay.clone();
    return new Site(fields);
  }

  public Site named(String name) {
    return change(copy -> copy.name = name);
  }

  public Site at(double x, double y) {
    return change(copy -> copy.location = new Point(x, y));
  }

  public Site initialLevel(long level) {
    return change(copy -> copy.initialLevel = level);
  }

  /** Customers only: the least level at the end of every day. */
  public Site minimumLevel(long level) {
    return change(copy -> copy.minimumLevel = level);
  }

  /** Customers only: the least level at the end of the last day, under every shortage rule. */
  public Site endingLevel(long level) {
    return change(copy -> copy.endingLevel = OptionalLong.of(level));
  }

  /** The price of holding one step overnight. */
  public Site holdingCost(double price) {
    return change(copy -> copy.holdingCost = price);
  }

  /** Customers only: the price of one step short, in place of the variant's shortage factor. */
  public Site shortageCost(double price) {
    return change(copy -> copy.shortageCost = OptionalDouble.of(price));
  }

  /** A customer's greatest level just after a delivery, or the supplier's at the end of a day. */
  public Site maximumLevel(long level) {
    return change(copy -> copy.maximumLevel = OptionalLong.of(level));
  }

  /** Customers only: the minutes that each visit takes. */
  public Site serviceTime(double minutes) {
    return change(copy -> copy.serviceTime = minutes);
  }

  /** The earliest start of service, or at the supplier of departure, in minutes from midnight. */
  public Site opens(double minute) {
    return change(copy -> copy.opens = minute);
  }

  /** The latest start of service, or at the supplier of return, in minutes from midnight. */
  public Site closes(double minute) {
    return change(copy -> copy.closes = minute);
  }

  /**
   * The days, from 0, without a visit, or at the supplier without routes. Days past the horizon
   * have no effect.
   */
  public Site closedDays(int... days) {
    int[] sorted = Arrays.stream(days).sorted().distinct().toArray();
    return change(copy -> copy.closedDays = sorted);
  }

  /** Customers only: the least quantity of each visit. */
  public Site minimumDelivery(long quantity) {
    return change(copy -> copy.minimumDelivery = quantity);
  }

  /** Customers only: the price of each visit. */
  public Site visitCost(double price) {
    return change(copy -> copy.visitCost = price);
  }

  /** Customers only: the names of the types that may come. Without any name, all may. */
  public Site vehicleTypes(String... names) {
    Set<String> admitted = Set.copyOf(List.of(names));
    return change(copy -> copy.vehicleTypes = admitted);
  }

  Fields fields() {
    return fields;
  }

  private Site change(Consumer<Fields> edit) {
    Fields copy = new Fields();
    copy.name = fields.name;
    copy.location = fields.location;
    copy.perDay = fields.perDay;
    copy.initialLevel = fields.initialLevel;
    copy.minimumLevel = fields.minimumLevel;
    copy.maximumLevel = fields.maximumLevel;
    copy.endingLevel = fields.endingLevel;
    copy.holdingCost = fields.holdingCost;
    copy.shortageCost = fields.shortageCost;
    copy.serviceTime = fields.serviceTime;
    copy.opens = fields.opens;
    copy.closes = fields.closes;
    copy.closedDays = fields.closedDays;
    copy.minimumDelivery = fields.minimumDelivery;
    copy.visitCost = fields.visitCost;
    copy.vehicleTypes = fields.vehicleTypes;
    edit.accept(copy);
    return new Site(copy);
  }

  /** Written only before a site takes hold of it. */
  static final class Fields {
    @Nullable String name;
    @Nullable Point location;
    long[] perDay = {};
    long initialLevel;
    long minimumLevel;
    OptionalLong maximumLevel = OptionalLong.empty();
    OptionalLong endingLevel = OptionalLong.empty();
    double holdingCost;
    OptionalDouble shortageCost = OptionalDouble.empty();
    double serviceTime;
    double opens;
    double closes = Double.POSITIVE_INFINITY;
    int[] closedDays = {};
    long minimumDelivery;
    double visitCost;
    Set<String> vehicleTypes = Set.of();

    long on(int day) {
      return perDay[perDay.length == 1 ? 0 : day];
    }
  }
}
