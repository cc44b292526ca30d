package org.irpkit.instances;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.cells.Columns;
import org.irpkit.model.internal.Spelling;

/** Finds the supplier among a table's sites. */
final class SupplierRow {
  private static final List<String> SUPPLIERS = List.of("supplier", "depot", "plant", "warehouse");
  private static final List<String> CUSTOMERS =
      List.of("customer", "retailer", "client", "store", "");
  private static final Pattern NAMED_AS_ONE =
      Pattern.compile(".*(supplier|depot|plant|warehouse|terminal|refinery|factory|hub).*");

  private final SiteHeader header;
  private final SiteRows rows;
  private final DailyValues demand;

  SupplierRow(SiteHeader header, SiteRows rows, DailyValues demand) {
    this.header = header;
    this.rows = rows;
    this.demand = demand;
  }

  /** By its type; without types it is the first, unless sorting has plainly moved it. */
  int find(Reading reading) {
    if (header.has(SiteColumn.TYPE)) {
      return byType();
    }
    int[] idle = IntStream.range(0, rows.size()).filter(this::isIdle).toArray();
    if (demand.isPositive(0) && idle.length == 1) {
      TableRow row = rows.row(idle[0]);
      String name = row.name(header.position(SiteColumn.NAME));
      if (NAMED_AS_ONE.matcher(Spelling.key(name)).matches()) {
        reading.warn(
            row.note(
                "taking "
                    + Spelling.quote(name)
                    + " as the supplier, since it alone has no demand and no tank"));
        return idle[0];
      }
    }
    return 0;
  }

  private int byType() {
    int[] found =
        IntStream.range(0, rows.size()).filter(site -> SUPPLIERS.contains(type(site))).toArray();
    for (int site = 0; site < rows.size(); site++) {
      String type = type(site);
      if (!CUSTOMERS.contains(type) && !SUPPLIERS.contains(type) && !demand.isPositive(site)) {
        String hint = Spelling.suggest(type, List.of("supplier", "depot"));
        if (!hint.isEmpty()) {
          throw rows.row(site)
              .error(
                  "the type must be supplier or customer, not "
                      + Spelling.quote(text(site))
                      + hint);
        }
      }
    }
    if (found.length == 0) {
      // Types such as Terminal, Farm and Hospital.
      found =
          IntStream.range(0, rows.size())
              .filter(
                  site ->
                      !demand.isPositive(site)
                          && (NAMED_AS_ONE.matcher(type(site)).matches()
                              || (isIdle(site) && (site == 0 || !CUSTOMERS.contains(type(site))))))
              .toArray();
    }
    if (found.length == 0) {
      throw header.columns.error(
          "no row has the type 'supplier'; to take the first row as the supplier, pass "
              + Columns.flag("ignore", header.heading(SiteColumn.TYPE).text()));
    }
    if (found.length > 1) {
      throw rows.row(found[1])
          .error(
              "this is a second supplier, and a site table has one; several depots need the network format");
    }
    return found[0];
  }

  private boolean isIdle(int site) {
    return !demand.isPositive(site)
        && rows.row(site).isBlank(header.position(SiteColumn.MAXIMUM_LEVEL));
  }

  private String text(int site) {
    return rows.row(site).text(header.position(SiteColumn.TYPE));
  }

  private String type(int site) {
    return Spelling.key(text(site));
  }
}
