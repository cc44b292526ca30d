package org.irpkit.instances;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.cells.Converter;
import org.irpkit.instances.internal.cells.DayOrder;
import org.irpkit.instances.internal.cells.Heading;
import org.irpkit.instances.internal.cells.Renames;
import org.irpkit.instances.internal.matrix.MatrixReader;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** What the tables of one instance share while they are read, and where each is found. */
final class Reading {
  /** The tables that an instance may be spread over, with the words in their sheets' names. */
  enum Part {
    DURATIONS(
        ".*(duration|traveltime|drivetime|drivingtime|timematrix|minutes|fahrzeit|duree).*|times?"),
    DISTANCES(
        ".*(distance|distanz|entfernung|costmatrix).*|(road)?(km|miles)(matrix)?|matrix|roads?|dist"),
    FLEET(".*fleet.*|(vehicle|truck|tanker)(s|types?|list|data)?|lorries|flotte|fahrzeuge"),
    DEMAND("(daily|weekly)?(demand|consumption|usage|forecast)s?(data|forecast|byday|perday)?"),
    SITES("(site|customer|client|location|station|store|node|tank)s?(list|data|table)?|kunden");

    private final String names;

    Part(String names) {
      this.names = names;
    }

    boolean isNamed(String sheet) {
      return Pattern.matches(names, Spelling.key(sheet.replaceFirst("[(\\[].*", "")));
    }
  }

  final ReadOptions options;
  final Converter converter;
  final Renames renames;

  private final Set<String> warned = new HashSet<>();
  private @Nullable Sheets workbook;
  private @Nullable Integer horizon;

  Reading(ReadOptions options) {
    this.options = options;
    converter = new Converter(options.warnings);
    renames = new Renames(options.columns);
    horizon = options.days;
    renames.names().forEach(Reading::requireColumnName);
    options.sheets.forEach(choice -> Sheets.requireTableName(choice.getKey()));
  }

  /** The file that has the sites: the given one, or its sheet of sites. */
  TextFile open(Path path, byte[] bytes) {
    if (!TextFile.isArchive(bytes)) {
      return TextFile.of(path, bytes);
    }
    workbook = new Sheets(path, bytes, this);
    return workbook.sites();
  }

  /** Whether the user has named a file or a sheet for a table. */
  boolean isChosen(Part part) {
    return path(part) != null
        || options.sheets.stream().anyMatch(choice -> Sheets.isFor(choice, part));
  }

  boolean has(Part part) {
    return path(part) != null || (workbook != null && workbook.find(part).isPresent());
  }

  /** A table from its own file, or else from the workbook of the sites. */
  Optional<TextFile> table(Part part) {
    Path path = path(part);
    if (path == null) {
      return workbook == null ? Optional.empty() : workbook.find(part).map(workbook::read);
    }
    byte[] bytes = TextFile.content(path);
    return Optional.of(
        TextFile.isArchive(bytes)
            ? new Sheets(path, bytes, this).only(part)
            : TextFile.of(path, bytes));
  }

  /** Takes the table's own horizon, unless the options have one. */
  void settleHorizon(@Nullable Integer days) {
    horizon = horizon == null ? days : horizon;
  }

  DayOrder dayOrder() {
    return new DayOrder(
        horizon, options.firstDate, options.firstWeekday, options.dateOrder, options.missingDays);
  }

  void warn(String warning) {
    options.warnings.accept(warning);
  }

  void warnOnce(String topic, String warning) {
    if (warned.add(topic)) {
      warn(warning);
    }
  }

  /** Refuses a choice that had no effect, and tells of the sheets that were not read. */
  void finish(TextFile file) {
    renames
        .unused()
        .ifPresent(
            choice -> {
              throw file.error(
                  "--column names the heading "
                      + Spelling.quote(choice.getValue())
                      + ", but no table that has a column "
                      + Spelling.quote(choice.getKey())
                      + " has that heading");
            });
    if (workbook != null) {
      workbook.warnOfUnread();
    } else if (options.sheets.stream().anyMatch(choice -> Sheets.isFor(choice, Part.SITES))) {
      throw file.error("--sheet is for workbooks, and this is none");
    }
  }

  private @Nullable Path path(Part part) {
    return switch (part) {
      case SITES -> null;
      case DEMAND -> options.demand;
      case FLEET -> options.fleet;
      case DISTANCES -> options.distances;
      case DURATIONS -> options.durations;
    };
  }

  private static void requireColumnName(String name) {
    String stem = Heading.of(name, Reading::isColumn).stem();
    if (!isColumn(stem)) {
      List<String> names =
          SiteHeader.VOCABULARY.columns().stream().map(SiteColumn::heading).toList();
      throw new IllegalArgumentException(
          "--column takes NAME=HEADING, with irpkit's name first, and "
              + Spelling.quote(name)
              + " is not one"
              + Spelling.suggest(stem, names));
    }
  }

  private static boolean isColumn(String stem) {
    return Spelling.key(stem).equals(Renames.IGNORE)
        || SiteHeader.knows(stem)
        || FleetTable.VOCABULARY.knows(stem)
        || MatrixReader.knowsColumn(stem);
  }
}
