package org.irpkit.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Point;

/** The DIMACS Challenge's instance format, and Archetti's, which lacks the fleet size. */
final class DimacsInstanceFormat {
  private static final String SUPPLIER_FIELDS =
      "id, x, y, initial level, production and holding cost";
  private static final String CUSTOMER_FIELDS =
      "id, x, y, initial, maximum and minimum level, demand and holding cost";

  private DimacsInstanceFormat() {}

  /** The first row that starts with a number and is mostly numbers. Rows above it are titles. */
  static Optional<TableRow> header(Table table) {
    return table.top().stream()
        .filter(
            row ->
                row.isNumber(0)
                    && 2 * IntStream.range(0, row.size()).filter(row::isNumber).count()
                        > Math.max(2, row.size() - 1))
        .findFirst();
  }

  /** Whether a row is followed by a longer one, as a header is by the supplier. */
  static boolean startsAt(Table table, TableRow header) {
    return header.size() <= 4
        && table.top().stream()
            .filter(row -> row.line() > header.line())
            .limit(1)
            .anyMatch(row -> row.size() == 6);
  }

  static InstanceDraft read(Table table, TableRow header) {
    if (header.size() != 3 && header.size() != 4) {
      throw header.error(
          "the header must hold sites, days, capacity and, but for Archetti's format, vehicles; it has "
              + header.size()
              + " values");
    }
    InstanceDraft draft = new InstanceDraft(table.file());
    long sites = header.whole(0, "the number of sites", 2, Limits.CUSTOMERS + 1);
    draft.days = (int) header.whole(1, "the number of days", 1, Limits.DAYS);
    draft.vehicleCapacity = header.number(2, "the vehicle capacity");
    if (draft.vehicleCapacity <= 0) {
      throw header.error("the vehicle capacity must be above 0");
    }
    if (header.size() == 4) {
      draft.vehicles = (int) header.whole(3, "the number of vehicles", 1, Limits.VEHICLES);
    }
    long firstId = 0;
    int lastLine = header.line();
    for (TableRow row : table.rowsBelow(header)) {
      if (row.text(0).startsWith("#")) {
        continue;
      }
      if (draft.sites.size() == sites) {
        throw row.error("the header announces " + sites + " sites, and this line is one more");
      }
      SiteDraft site = site(row, draft.sites.isEmpty());
      long id = row.whole(0, "the id", 0, draft.sites.isEmpty() ? 1 : Integer.MAX_VALUE);
      firstId = draft.sites.isEmpty() ? id : firstId;
      if (id != firstId + draft.sites.size()) {
        throw row.error("the id must be " + (firstId + draft.sites.size()) + ", not " + id);
      }
      draft.add(site);
      lastLine = row.line();
    }
    if (draft.sites.size() < sites) {
      throw table
          .file()
          .error(
              lastLine,
              "the file ends after "
                  + draft.sites.size()
                  + " of the "
                  + sites
                  + " sites that its header announces");
    }
    return draft;
  }

  private static SiteDraft site(TableRow row, boolean isSupplier) {
    int fields = isSupplier ? 6 : 8;
    if (row.size() != fields) {
      throw row.error(
          (isSupplier ? "the supplier" : "a customer")
              + " needs "
              + fields
              + " values ("
              + (isSupplier ? SUPPLIER_FIELDS : CUSTOMER_FIELDS)
              + "), not "
              + row.size());
    }
    SiteDraft site = new SiteDraft(row.line());
    site.location = new Point(row.number(1, "x"), row.number(2, "y"));
    site.initialLevel = row.number(3, "the initial level");
    if (!isSupplier) {
      site.maximumLevel = row.number(4, "the maximum level");
      site.minimumLevel = row.number(5, "the minimum level");
    }
    site.perDay =
        new double[] {row.number(fields - 2, isSupplier ? "the production" : "the demand")};
    site.holdingCost = row.number(fields - 1, "the holding cost");
    return site;
  }

  static void write(Path path, Instance instance) {
    if (SiteValues.all(instance)
        .anyMatch(site -> site.variesByDay() || instance.location(site.site()).isEmpty())) {
      throw new IllegalArgumentException(
          "cannot write "
              + path
              + ": the DIMACS format needs coordinates, and the same demand and production on every day; use .json");
    }
    StringBuilder text = new StringBuilder();
    append(
        text,
        List.of(
            instance.customers() + 1,
            instance.days(),
            instance.inUserUnits(instance.vehicleCapacity()),
            instance.vehicles()));
    for (int site = 0; site <= instance.customers(); site++) {
      SiteValues values = new SiteValues(instance, site);
      Point point = instance.location(site).orElseThrow();
      List<Number> fields =
          new ArrayList<>(List.of(site, point.x(), point.y(), values.initialLevel()));
      if (site != Instance.SUPPLIER) {
        fields.addAll(List.of(values.maximumLevel(), values.minimumLevel()));
      }
      fields.addAll(List.of(values.perDay().get(0), values.holdingCost()));
      append(text, fields);
    }
    AtomicFile.write(path, text.toString());
  }

  private static void append(StringBuilder text, List<? extends Number> fields) {
    text.append(fields.stream().map(Decimals::text).collect(Collectors.joining("\t", "", "\n")));
  }
}
