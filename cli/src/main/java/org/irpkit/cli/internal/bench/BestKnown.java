package org.irpkit.cli.internal.bench;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads reference values: a CSV file with a column of instance names and any columns of values. */
final class BestKnown {
  private static final Pattern DECIMALS = Pattern.compile("[.,](\\d+)$");

  private BestKnown() {}

  /**
   * Each value keeps the decimals that it was written with, which tell how it was rounded.
   *
   * @param column by default {@code best_known}, or the only column beside the names
   */
  static Map<String, BigDecimal> read(Path path, @Nullable String column) {
    Header header = Table.csv(TextFile.read(path)).header("instance");
    int names = header.require("instance");
    int values = header.find(column == null ? "best_known" : column);
    if (values < 0 && column == null && header.row().size() == 2) {
      values = 1 - names;
    }
    if (values < 0) {
      List<String> others = new ArrayList<>(header.row().cells());
      others.remove(names);
      throw header
          .row()
          .error(
              "there is no column "
                  + Spelling.quote(column == null ? "best_known" : column)
                  + "; give --best-known-column one of "
                  + String.join(", ", others));
    }
    Map<String, BigDecimal> known = new HashMap<>();
    for (TableRow row : header.rows()) {
      header.requireFits(row);
      if (!row.isBlank(values) && known.put(row.name(names), value(row, values)) != null) {
        throw row.error("the instance " + Spelling.quote(row.name(names)) + " has a row already");
      }
    }
    return known;
  }

  private static BigDecimal value(TableRow row, int column) {
    BigDecimal value = Decimals.of(row.number(column, "the value"));
    if (value.signum() < 0) {
      throw row.error("the value must not be negative");
    }
    Matcher decimals = DECIMALS.matcher(row.text(column));
    return value.setScale(
        Math.max(value.scale(), decimals.find() ? decimals.group(1).length() : 0));
  }
}
