package org.irpkit.instances.network;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.CsvOutput;
import org.irpkit.instances.network.FolderLayout.Role;
import org.irpkit.model.Point;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;

/** Writes Bouvier et al.'s CSV folder beside its target, and then renames it. */
final class FolderWriter {
  private final Network network;
  private final Path folder;
  private final FolderEncoding encoding;

  private FolderWriter(Network network, Path folder) {
    this.network = network;
    this.folder = folder;
    encoding = FolderEncoding.of(network);
  }

  static void write(Path target, Network network) {
    NetworkFiles.refuseLosses("the CSV folder", losses(network));
    Path draft = target.toAbsolutePath().resolveSibling(".irp-" + UUID.randomUUID() + ".tmp");
    try {
      if (Files.exists(target) && !isEmptyFolder(target)) {
        throw new IOException("it exists; a CSV folder needs a new name");
      }
      Files.createDirectory(draft);
      try {
        new FolderWriter(network, draft).fill();
        Files.deleteIfExists(target);
        Files.move(draft, target);
      } finally {
        remove(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + target + ": " + AtomicFile.reason(e), e);
    }
  }

  private void fill() throws IOException {
    Tariff tariff = network.tariff();
    table(
        folder,
        FolderLayout.CONSTANTS,
        List.of(
            List.of(
                "T",
                "D",
                "C",
                "M",
                "vehicle_capacity",
                "km_cost",
                "vehicle_cost",
                "stop_cost",
                "nb_transport_hours_per_day",
                "S_max",
                FolderLayout.LENGTH_FACTOR,
                FolderLayout.TIME_FACTOR),
            List.of(
                network.days(),
                network.depots(),
                network.customers(),
                network.commodities(),
                encoding.length(network.vehicleLength()),
                tariff.perKilometre(),
                tariff.perVehicle(),
                tariff.perStop(),
                encoding.time(network.hoursPerDay()),
                network.maximumStops(),
                FolderEncoding.shift(1, encoding.lengthDigits()),
                FolderEncoding.shift(1, encoding.timeDigits()))));
    table(
        folder,
        FolderLayout.LENGTHS,
        perCommodity(
            List.of("length", FolderLayout.NAME),
            commodity ->
                List.of(
                    encoding.length(network.commodity(commodity).length()),
                    network.commodity(commodity).name())));
    writeSites(Role.DEPOT, 0, network.depots());
    writeSites(Role.CUSTOMER, network.depots(), network.sites());
    writeMatrix(FolderLayout.DISTANCES, JsonNetworkFormat.table(network, network::distance));
    writeMatrix(
        FolderLayout.DURATIONS,
        JsonNetworkFormat.table(network, (from, to) -> encoding.time(network.duration(from, to))));
  }

  private void writeSites(Role role, int first, int end) throws IOException {
    List<List<?>> codes = new ArrayList<>(List.of(List.of("code", FolderLayout.NAME)));
    for (int site = first; site < end; site++) {
      codes.add(List.of(code(site), network.name(site)));
      writeSite(role, site, Files.createDirectory(folder.resolve(role.folder(code(site)))));
    }
    table(folder, role.codesFile(), codes);
  }

  private void writeSite(Role role, int site, Path home) {
    Optional<Point> point = network.site(site).location();
    table(
        home,
        FolderLayout.GLOBAL,
        List.of(
            List.of(role.index, "v", "latitude", "longitude"),
            List.of(
                RenaultWriter.id(network, site),
                site,
                point.<Object>map(Point::y).orElse("NaN"),
                point.<Object>map(Point::x).orElse("NaN"))));
    IntFunction<Stock> stocks = commodity -> network.stock(site, commodity).orElse(Stock.daily(0));
    int columns = role == Role.DEPOT ? 2 : 3;
    table(
        home,
        FolderLayout.PER_COMMODITY,
        perCommodity(
            List.of("excess_inventory_cost", "initial_inventory", "shortage_cost")
                .subList(0, columns),
            commodity -> {
              Stock stock = stocks.apply(commodity);
              return List.of(stock.excessCost(), stock.initial(), stock.shortageCost())
                  .subList(0, columns);
            }));
    List<Integer> days = IntStream.range(0, network.days()).boxed().toList();
    table(
        home,
        role.flowFile,
        perCommodity(days, commodity -> days.stream().map(stocks.apply(commodity)::flow).toList()));
    table(
        home,
        FolderLayout.CAPACITY,
        perCommodity(
            days, commodity -> days.stream().map(stocks.apply(commodity)::freeCapacity).toList()));
  }

  private List<List<?>> perCommodity(List<?> header, IntFunction<List<?>> values) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(headed(FolderLayout.COMMODITY_CODE, header.stream()));
    for (int commodity = 0; commodity < network.commodities(); commodity++) {
      rows.add(headed(encoding.commodityCodes().get(commodity), values.apply(commodity).stream()));
    }
    return rows;
  }

  private void writeMatrix(String name, double[][] matrix) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(headed("", IntStream.range(0, matrix.length).mapToObj(site -> code(site))));
    for (int site = 0; site < matrix.length; site++) {
      rows.add(headed(code(site), Arrays.stream(matrix[site]).boxed()));
    }
    table(folder, name, rows);
  }

  private static List<?> headed(String first, Stream<?> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  private static void table(Path parent, String name, List<List<?>> rows) {
    CsvOutput.write(parent.resolve(name), rows);
  }

  private String code(int site) {
    return encoding.siteCodes().get(site);
  }

  private static List<String> losses(Network network) {
    List<String> losses = new ArrayList<>();
    if (IntStream.range(0, network.sites())
        .boxed()
        .flatMap(site -> network.site(site).stocks().values().stream())
        .anyMatch(stock -> FolderLayout.isPlaceholder(stock, network.days()))) {
      losses.add(
          "a stock of nothing but zeros, which there means that the site does not handle it");
    }
    return losses;
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.findAny().isEmpty();
    }
  }

  private static void remove(Path draft) throws IOException {
    if (Files.exists(draft)) {
      try (Stream<Path> paths = Files.walk(draft)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
