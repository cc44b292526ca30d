package org.irpkit.instances;

import java.util.List;
import java.util.function.Function;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.Names;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.cells.Columns;
import org.irpkit.model.internal.Spelling;

/** Demand, and perhaps production, in a table of its own that refers to the sites by name or id. */
final class DemandTable {
  final SiteHeader header;
  final DailyValues demand;
  final DailyValues production;

  DemandTable(TextFile file, Reading reading) {
    Table table = Table.csv(file, reading.options.decimalMark);
    Header top =
        Columns.find(table, SiteHeader.VOCABULARY, reading.renames, 1)
            .orElseThrow(
                () ->
                    file.error(
                        "this is no table of demand: expected the columns name, day and demand"));
    header = new SiteHeader(top, reading.renames);
    header.requireDemand(reading::warn);
    demand = new DailyValues(header, SiteColumn.DEMAND, reading);
    production = new DailyValues(header, SiteColumn.PRODUCTION, reading);
  }

  /** Reads the rows, given each site's cell in a column of the site table. */
  void read(Function<SiteColumn, List<String>> sites) {
    List<String> labels = sites.apply(SiteColumn.NAME);
    Names names = new Names(labels);
    Names ids = new Names(sites.apply(SiteColumn.ID));
    int site = -1;
    for (TableRow row : header.columns.rows()) {
      header.columns.requireFits(row);
      String name = row.name(header.position(SiteColumn.NAME));
      if (!name.isEmpty()) {
        site = names.find(name) >= 0 ? names.find(name) : ids.find(name);
      }
      if (site < 0 && SiteRows.isTotals(header, row)) {
        continue;
      }
      if (site < 0 || (name.isEmpty() && !header.isLong())) {
        throw row.error(
            "the site table has no " + Spelling.quote(name) + Spelling.suggest(name, labels));
      }
      demand.add(site, row);
      production.add(site, row);
    }
  }
}
