package org.irpkit.instances.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Point;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;

/** Writes Renault keyed text. */
final class RenaultWriter {
  private RenaultWriter() {}

  static String text(Network network) {
    NetworkFiles.refuseLosses("Renault keyed text", losses(network));
    StringBuilder out = new StringBuilder();
    Tariff tariff = network.tariff();
    append(
        out,
        "J",
        network.days(),
        "U",
        network.depots(),
        "F",
        network.customers(),
        "E",
        network.commodities());
    append(
        out,
        "L",
        network.vehicleLength(),
        "Gamma",
        tariff.perKilometre(),
        "CCam",
        tariff.perVehicle(),
        "CStop",
        tariff.perStop());
    for (int commodity = 0; commodity < network.commodities(); commodity++) {
      append(out.append('\n'), "e", commodity, "l", network.commodity(commodity).length());
    }
    for (int site = 0; site < network.sites(); site++) {
      appendSite(out.append('\n'), network, site);
    }
    for (int from = 0; from < network.sites(); from++) {
      for (int to = 0; to < network.sites(); to++) {
        append(out.append('\n'), "a", from, to, "d", network.distance(from, to));
      }
    }
    return out.append('\n').toString();
  }

  /** Adds words to the last line. */
  static void append(StringBuilder out, Object... words) {
    for (Object word : words) {
      if (!out.isEmpty() && out.charAt(out.length() - 1) != '\n') {
        out.append(' ');
      }
      out.append(word instanceof Number number ? Decimals.text(number) : word);
    }
  }

  /** A site's number among the depots, or among the customers. */
  static int id(Network network, int site) {
    return network.isDepot(site) ? site : site - network.depots();
  }

  private static void appendSite(StringBuilder out, Network network, int site) {
    boolean isDepot = network.isDepot(site);
    Point point = network.site(site).location().orElse(new Point(0, 0));
    append(
        out, isDepot ? "u" : "f", id(network, site), "v", site, "coor", point.y(), point.x(), "ce");
    Map<Integer, Stock> stocks = network.site(site).stocks();
    stocks.forEach(
        (commodity, stock) -> {
          append(out, "e", commodity, "cr", stock.excessCost());
          if (!isDepot) {
            append(out, "cexc", stock.shortageCost());
          }
          append(out, "b", stock.initial());
        });
    append(out, isDepot ? "lib" : "dem");
    IntStream.range(0, network.days())
        .forEach(
            day -> {
              append(out, "j", day);
              stocks.forEach(
                  (commodity, stock) ->
                      append(
                          out, "e", commodity, "b", stock.flow(day), "r", stock.freeCapacity(day)));
            });
  }

  private static List<String> losses(Network network) {
    List<String> losses = new ArrayList<>();
    if (network.hasDurations()) {
      losses.add("driving hours");
    }
    if (network.maximumStops() != RenaultFormat.STOPS) {
      losses.add("a limit of " + network.maximumStops() + " stops (it has 4)");
    }
    if (IntStream.range(0, network.sites())
        .anyMatch(site -> network.site(site).stocks().size() < network.commodities())) {
      losses.add("a site that does not handle every commodity");
    }
    if (IntStream.range(0, network.sites())
            .anyMatch(site -> !network.name(site).equals(Integer.toString(id(network, site))))
        || IntStream.range(0, network.commodities())
            .anyMatch(index -> !network.commodity(index).name().equals(Integer.toString(index)))) {
      losses.add("names");
    }
    return losses;
  }
}
