package org.irpkit.instances.network;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.network.FolderLayout.Role;
import org.irpkit.model.Limits;
import org.irpkit.model.Point;
import org.irpkit.model.internal.Spelling;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkSite;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;

/**
 * Reads Bouvier et al.'s CSV folder. Sites take the order of their indices, and commodities that of
 * the rows of their lengths, by which plans number them. No other order has an effect.
 */
final class FolderReader {
  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?(inf|infinity)");
  private static final Pattern ABSENT = Pattern.compile("(?i)|nan|na|n/a|missing|null|none");

  private final Path folder;
  private final Network.Builder builder = Network.builder();
  private final List<String> siteCodes = new ArrayList<>();
  private int days;

  FolderReader(Path folder) {
    this.folder = folder;
  }

  Network read() {
    Header header =
        open(
            folder,
            FolderLayout.CONSTANTS,
            "T",
            "D",
            "C",
            "M",
            "vehicle_capacity",
            "km_cost",
            "vehicle_cost",
            "stop_cost",
            "nb_transport_hours_per_day");
    TableRow row = onlyRow(header);
    days = (int) row.whole(header.require("T"), "T", 1, Limits.DAYS);
    int depots = (int) row.whole(header.require("D"), "D", 1, NetworkLimits.SITES);
    int customers = (int) row.whole(header.require("C"), "C", 1, NetworkLimits.SITES);
    int kinds = (int) row.whole(header.require("M"), "M", 1, NetworkLimits.COMMODITIES);
    NetworkFiles.checkSize(days, depots, customers, kinds, row::error);
    int stops =
        header.has("S_max")
            ? (int) row.whole(header.require("S_max"), "S_max", 1, NetworkLimits.STOPS)
            : FolderLayout.STOPS;
    int lengthDigits = digits(header, row, FolderLayout.LENGTH_FACTOR);
    int timeDigits = digits(header, row, FolderLayout.TIME_FACTOR);
    double capacity =
        length(row, header.require("vehicle_capacity"), "vehicle_capacity", lengthDigits);
    if (capacity == 0) {
      throw row.error("vehicle_capacity must be above 0");
    }
    builder
        .days(days)
        .vehicle(capacity, stops)
        .tariff(
            new Tariff(
                amount(header, row, "vehicle_cost"),
                amount(header, row, "stop_cost"),
                amount(header, row, "km_cost")));
    NetworkNames commodities = readCommodities(kinds, lengthDigits);
    readSites(Role.DEPOT, depots, commodities).forEach(builder::depot);
    readSites(Role.CUSTOMER, customers, commodities).forEach(builder::customer);
    builder.distances(
        MatrixTable.read(folder.resolve(FolderLayout.DISTANCES), "a distance", siteCodes));
    double[][] hours =
        MatrixTable.read(folder.resolve(FolderLayout.DURATIONS), "a duration", siteCodes);
    double hoursPerDay = amount(header, row, "nb_transport_hours_per_day");
    // A matrix of zeros is how the format says that routes take no time.
    if (Arrays.stream(hours).flatMapToDouble(Arrays::stream).anyMatch(leg -> leg > 0)) {
      for (double[] legs : hours) {
        Arrays.setAll(legs, to -> FolderEncoding.shift(legs[to], -timeDigits));
      }
      builder.durations(hours, FolderEncoding.shift(hoursPerDay, -timeDigits));
    }
    return NetworkFiles.build(builder, folder);
  }

  private NetworkNames readCommodities(int count, int digits) {
    Header header = open(folder, FolderLayout.LENGTHS, FolderLayout.COMMODITY_CODE, "length");
    Set<String> codes = new LinkedHashSet<>();
    for (TableRow row : rows(header, count, "commodities (M)")) {
      String code = code(row, header.require(FolderLayout.COMMODITY_CODE));
      if (!codes.add(code)) {
        throw row.error("the commodity code " + Spelling.quote(code) + " is given twice");
      }
      builder.commodity(
          new Commodity(
              name(header, row, code),
              length(row, header.require("length"), "the length", digits)));
    }
    return new NetworkNames("commodity code", List.copyOf(codes));
  }

  private Collection<NetworkSite> readSites(Role role, int count, NetworkNames commodities) {
    Header codes = open(folder, role.codesFile(), "code");
    Map<Integer, NetworkSite> sites = new TreeMap<>();
    Map<Integer, String> codesByIndex = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    for (TableRow entry :
        rows(codes, count, role.word + "s (" + role.index.toUpperCase(Locale.ROOT) + ")")) {
      String code = code(entry, codes.require("code"));
      if (!FolderLayout.isCode(code) || !seen.add(code)) {
        throw entry.error(
            "the code "
                + Spelling.quote(code)
                + (seen.contains(code)
                    ? " names two " + role.word + "s"
                    : " cannot name a folder"));
      }
      Path home = home(role, code, entry);
      Header header = open(home, FolderLayout.GLOBAL, role.index, "v");
      TableRow row = onlyRow(header);
      int index = (int) row.whole(header.require(role.index), role.index, 0, count - 1L);
      if (row.number(header.require("v"), "v") != siteCodes.size() + index) {
        throw row.error(
            "v must be " + (siteCodes.size() + index) + ": sites count from 0, depots first");
      }
      NetworkSite other =
          sites.put(
              index,
              new NetworkSite(
                  name(codes, entry, code),
                  location(header, row),
                  readStocks(home, role, commodities)));
      if (other != null) {
        throw row.error(
            role.word
                + " "
                + Spelling.quote(String.valueOf(codesByIndex.get(index)))
                + " has "
                + role.index
                + " = "
                + index
                + " too");
      }
      codesByIndex.put(index, code);
    }
    siteCodes.addAll(codesByIndex.values());
    return sites.values();
  }

  /** Only maps use it, so a site may lack it. */
  private static Optional<Point> location(Header header, TableRow row) {
    int latitude = header.find("latitude");
    int longitude = header.find("longitude");
    return IntStream.of(latitude, longitude)
            .anyMatch(column -> column < 0 || ABSENT.matcher(row.text(column)).matches())
        ? Optional.empty()
        : Optional.of(
            new Point(
                row.number(longitude, "the longitude"), row.number(latitude, "the latitude")));
  }

  private static String name(Header header, TableRow row, String code) {
    int column = header.find(FolderLayout.NAME);
    return column < 0 || row.isBlank(column) ? code : row.name(column);
  }

  /** The power of ten in a column of factors, or 0 without that column. */
  private static int digits(Header header, TableRow row, String column) {
    String factor =
        header.has(column)
            ? Long.toString(row.whole(header.require(column), column, 1, 1_000_000))
            : "1";
    if (!factor.matches("10*")) {
      throw row.error(column + " must be a power of ten, not " + factor);
    }
    return factor.length() - 1;
  }

  private static double length(TableRow row, int column, String what, int digits) {
    return Cells.length(
        FolderEncoding.shift(row.number(column, what), -digits),
        cause -> row.error(what + " " + cause));
  }

  private Path home(Role role, String code, TableRow entry) {
    try {
      Path home = folder.resolve(role.folder(code));
      if (!Files.isDirectory(home)) {
        throw entry.error("the folder " + role.folder(code) + " is missing");
      }
      return home;
    } catch (InvalidPathException e) {
      throw entry.error(
          "the code " + Spelling.quote(code) + " cannot name a folder on this system");
    }
  }

  private Map<Integer, Stock> readStocks(Path home, Role role, NetworkNames commodities) {
    Map<Integer, int[]> flows = readSeries(home.resolve(role.flowFile), commodities);
    Map<Integer, int[]> capacities = readSeries(home.resolve(FolderLayout.CAPACITY), commodities);
    Header header =
        open(
            home,
            FolderLayout.PER_COMMODITY,
            FolderLayout.COMMODITY_CODE,
            "excess_inventory_cost",
            "initial_inventory");
    int code = header.require(FolderLayout.COMMODITY_CODE);
    int excess = header.require("excess_inventory_cost");
    int initial = header.require("initial_inventory");
    int shortage = role == Role.DEPOT ? -1 : header.require("shortage_cost");
    Map<Integer, Stock> stocks = new HashMap<>();
    BitSet seen = new BitSet();
    for (TableRow row : header.rows()) {
      header.requireFits(row);
      int commodity = MatrixTable.fresh(row, code, commodities, seen);
      int[] flow = flows.remove(commodity);
      int[] free = capacities.remove(commodity);
      if (flow == null || free == null) {
        throw new InputException(
            home.resolve(flow == null ? role.flowFile : FolderLayout.CAPACITY),
            "there is no row for " + commodities.label(commodity));
      }
      boolean forbidden = INFINITE.matcher(row.text(excess)).matches();
      Stock stock =
          Stock.daily(flow)
              .withInitial(Cells.quantity(row, initial, "the initial inventory"))
              .withExcess(
                  forbidden ? 0 : Cells.amount(row, excess, "the excess inventory cost"), free)
              .withShortageCost(
                  shortage < 0 ? 0 : Cells.amount(row, shortage, "the shortage cost"));
      if (!FolderLayout.isPlaceholder(stock, days)) {
        if (forbidden) {
          throw row.error(
              "the excess cost can be infinite only where stock, flow and maximum stock are 0");
        }
        stocks.put(commodity, stock);
      }
    }
    Optional<Integer> orphan =
        Stream.concat(flows.keySet().stream(), capacities.keySet().stream()).findFirst();
    if (orphan.isPresent()) {
      throw new InputException(
          home.resolve(FolderLayout.PER_COMMODITY),
          "there is no row for " + commodities.label(orphan.get()));
    }
    return stocks;
  }

  private Map<Integer, int[]> readSeries(Path path, NetworkNames commodities) {
    Header header = Table.csv(TextFile.read(path)).header(FolderLayout.COMMODITY_CODE);
    int code = header.require(FolderLayout.COMMODITY_CODE);
    int[] columns = DayColumns.find(header.row(), code, days);
    Map<Integer, int[]> series = new HashMap<>();
    BitSet seen = new BitSet();
    for (TableRow row : header.rows()) {
      header.requireFits(row);
      series.put(
          MatrixTable.fresh(row, code, commodities, seen),
          Arrays.stream(columns)
              .map(column -> Cells.quantity(row, column, "a day's quantity"))
              .toArray());
    }
    return series;
  }

  private static Header open(Path parent, String name, String... columns) {
    return Table.csv(TextFile.read(parent.resolve(name))).header(columns);
  }

  private static TableRow onlyRow(Header header) {
    return rows(header, 1, "row of values").get(0);
  }

  private static List<TableRow> rows(Header header, int count, String what) {
    List<TableRow> rows = new ArrayList<>();
    for (TableRow row : header.rows()) {
      header.requireFits(row);
      if (rows.size() == count) {
        throw row.error("expected only " + count + " " + what);
      }
      rows.add(row);
    }
    if (rows.size() < count) {
      throw header
          .row()
          .error("expected " + count + " " + what + " below the header, but found " + rows.size());
    }
    return rows;
  }

  /** A spreadsheet may save the code 7 as 7.0. */
  private static String code(TableRow row, int column) {
    return row.name(column).replaceFirst("^(\\d++)[.,]0+$", "$1");
  }

  private static double amount(Header header, TableRow row, String column) {
    return Cells.amount(row, header.require(column), column);
  }
}
