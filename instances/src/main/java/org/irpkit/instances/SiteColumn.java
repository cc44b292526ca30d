package org.irpkit.instances;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The columns of a site table, each with the other headings that people give it. */
enum SiteColumn {
  NAME("site", "site name", "customer", "customer name"),
  ID,
  TYPE("role", "kind", "site type"),
  X("x coordinate", "x coord"),
  Y("y coordinate", "y coord"),
  LATITUDE("lat"),
  LONGITUDE("lon", "lng", "long"),
  INITIAL_LEVEL(
      "initial",
      "initial stock",
      "initial inventory",
      "start level",
      "starting level",
      "opening stock",
      "stock",
      "inventory",
      "level"),
  MINIMUM_LEVEL(
      "minimum",
      "min",
      "min level",
      "minimum stock",
      "min stock",
      "minimum inventory",
      "min inventory",
      "safety stock"),
  MAXIMUM_LEVEL(
      "maximum",
      "max",
      "max level",
      "maximum stock",
      "max stock",
      "maximum inventory",
      "max inventory",
      "capacity",
      "tank",
      "tank size",
      "tank capacity",
      "storage capacity"),
  ENDING_LEVEL(
      "ending", "ending stock", "ending inventory", "end level", "final level", "closing stock"),
  DEMAND("daily demand", "demand per day", "consumption", "daily consumption"),
  PRODUCTION("daily production", "production per day", "supply"),
  HOLDING_COST("holding", "inventory cost", "storage cost"),
  SHORTAGE_COST("shortage", "shortage price", "stock out cost", "backorder cost"),
  VEHICLES("fleet size"),
  VEHICLE_CAPACITY,
  DAYS("horizon"),
  METRIC,
  QUANTITY_DECIMALS;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> synonyms;

  SiteColumn(String... synonyms) {
    this.synonyms = List.of(synonyms);
  }

  /** The heading that we write. */
  String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  String[] headings() {
    return Stream.concat(Stream.of(heading()), synonyms.stream()).toArray(String[]::new);
  }
}
