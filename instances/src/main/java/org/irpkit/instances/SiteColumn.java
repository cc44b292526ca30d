package org.irpkit.instances;

import java.util.List;
import org.irpkit.instances.internal.cells.TableField;
import org.irpkit.instances.internal.cells.Unit;

/**
 * The columns of a site table, each with the other headings that people give it. None of those
 * holds a unit, since units are parted from a heading before it is looked up.
 */
enum SiteColumn implements TableField<SiteColumn> {
  NAME(
      "site, site name, customer, customer name",
      "location name, station name, store name, client name, account name, client, station, store,"
          + " location, outlet, shop, retailer, place, node, row labels, nom, kunde, cliente, nombre"),
  ID(
      "",
      "site id, customer id, location id, station id, store id, node id, customer no,"
          + " customer number, customer code, site code, account no, account number, account, code"),
  TYPE("role, kind, site type", "node type, location type"),
  X("x coordinate, x coord", "easting, x pos, x position, coord x, pos x"),
  Y("y coordinate, y coord", "northing, y pos, y position, coord y, pos y"),
  LATITUDE("lat", "gps lat, gps latitude, latitud, breitengrad"),
  LONGITUDE("lon, lng, long", "gps lon, gps long, gps lng, gps longitude, longitud, langengrad"),
  /** A latitude and a longitude in one cell, as maps copy them. */
  COORDINATES("", "gps, gps coordinates, lat lon, lat long, lat lng, latitude longitude"),
  INITIAL_LEVEL(
      "initial, initial stock, initial inventory, start level, starting level, opening stock, stock,"
          + " inventory, level",
      "current stock, current level, current inventory, current volume, current quantity,"
          + " current fill, current tank level, stock on hand, on hand, inventory on hand,"
          + " quantity on hand, qty on hand, on hand qty, on hand stock, on hand inventory, in stock,"
          + " stock level, inventory level, tank level, fill level, start stock, starting stock,"
          + " start inventory, starting inventory, opening level, opening inventory, opening balance,"
          + " beginning inventory, beginning stock, initial volume, initial quantity, initial fill,"
          + " actual stock, stock now, stock today, level now, level today, todays stock, in tank,"
          + " last reading, reading, gauge, fill, full, current, stock initial, stock actuel, bestand"),
  MINIMUM_LEVEL(
      "minimum, min, min level, minimum stock, min stock, minimum inventory, min inventory,"
          + " safety stock",
      "safety level, stock min, level min, stock minimum, minimum stock level, min stock level,"
          + " minimum volume, min volume, min fill, minimum fill, buffer stock, reserve stock,"
          + " reserve, buffer, safety, stock de securite, mindestbestand"),
  MAXIMUM_LEVEL(
      "maximum, max, max level, maximum stock, max stock, maximum inventory, max inventory,"
          + " capacity, tank, tank size, tank capacity, storage capacity",
      "stock max, level max, stock maximum, maximum stock level, max stock level, max capacity,"
          + " maximum capacity, usable capacity, tank volume, max volume, maximum volume,"
          + " silo capacity, silo size, storage size, storage, silo, capacite, kapazitat, capacidad"),
  /** How far a tank may be filled, as a share of it or as a level. */
  FILL_LIMIT("", "max fill, maximum fill, max fill level, safe fill, safe fill level"),
  ENDING_LEVEL(
      "ending, ending stock, ending inventory, end level, final level, closing stock",
      "end stock, final stock, final inventory, closing level, closing inventory"),
  DEMAND(
      "consumption",
      "usage, use, sales, offtake, demand rate, consumption rate, usage rate, burn rate,"
          + " demand forecast, forecast demand, forecast, throughput, sum of demand, demande,"
          + " consommation, verbrauch, bedarf, demanda, consumo"),
  PRODUCTION("supply", "production rate"),
  /** The day of a row, in a table that has a row for each site and day. */
  DAY(
      "",
      "period, day number, day no, day index, date, demand date, weekday, day of week, jour, datum"),
  /** The demand, in a table that has a row for each site and day. */
  QUANTITY("", "qty, volume, amount, value"),
  /** The unit of a row's quantities. */
  UNIT("", "units, uom, unit of measure"),
  HOLDING_COST("holding, inventory cost, storage cost", "carrying cost, inventory holding cost"),
  SHORTAGE_COST("shortage, shortage price, stock out cost, backorder cost", "lost sales cost"),
  SERVICE_TIME(
      "service duration, unloading time, unload time",
      "stop time, time on site, time at site, dwell time, delivery duration, unloading, unload,"
          + " discharge time, service"),
  OPENS(
      "opening time, window start, time window start",
      "open from, opens at, open time, opening, ready time, earliest, earliest delivery,"
          + " earliest arrival, earliest time, tw start, tw early, delivery from, open"),
  CLOSES(
      "closing time, window end, time window end",
      "open until, open to, closes at, close time, closing, due time, latest, latest delivery,"
          + " latest arrival, latest time, tw end, tw late, delivery until, delivery to, close"),
  /** Both ends in one cell. */
  TIME_WINDOW(
      "delivery window", "opening hours, delivery hours, open hours, opening times, window"),
  CLOSED_DAYS(
      "days closed",
      "closed day, closed on, closed dates, closing days, no delivery days, days off, closed"),
  /** The days that are not closed. */
  OPEN_DAYS("", "days open, opening days, delivery days, open on"),
  MINIMUM_DELIVERY(
      "min delivery",
      "minimum drop, min drop, minimum drop size, min drop size, minimum order, min order,"
          + " minimum order quantity, min order qty, minimum delivery quantity, moq"),
  VISIT_COST(
      "cost per visit, stop cost, cost per stop",
      "visit fee, delivery fee, cost per delivery, cost per drop"),
  VEHICLE_TYPES(
      "allowed vehicles, allowed vehicle types",
      "admitted types, admitted vehicle types, allowed trucks, allowed types, truck types,"
          + " vehicles allowed, trucks allowed, vehicle type, truck type"),
  VEHICLES("fleet size", "number of vehicles, number of trucks"),
  VEHICLE_CAPACITY("", "truck capacity"),
  FIXED_COST("", ""),
  DISTANCE_COST("", ""),
  MAXIMUM_DURATION("", "max duration"),
  SPEED("", ""),
  DAYS("horizon", ""),
  METRIC("", ""),
  QUANTITY_DECIMALS("", "");

  private final String synonyms;
  private final String lastResorts;

  SiteColumn(String synonyms, String lastResorts) {
    this.synonyms = synonyms;
    this.lastResorts = lastResorts;
  }

  @Override
  public List<String> synonyms() {
    return TableField.split(synonyms);
  }

  @Override
  public List<String> lastResorts() {
    return TableField.split(lastResorts);
  }

  @Override
  public SiteColumn withUnit(Unit unit) {
    return this == MAXIMUM_LEVEL && unit.is(Unit.Kind.SHARE) ? FILL_LIMIT : this;
  }
}
