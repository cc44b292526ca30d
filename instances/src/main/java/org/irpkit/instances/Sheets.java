package org.irpkit.instances;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpkit.instances.Reading.Part;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.cells.Columns;
import org.irpkit.instances.internal.cells.Renames;
import org.irpkit.instances.internal.workbook.Workbook;
import org.irpkit.model.internal.Spelling;

/** Which sheet of a workbook holds which table. */
final class Sheets {
  /** Enough of a sheet to find its header in. */
  private static final int TOP_ROWS = 40;

  /** Sheets beyond so many are found by name only. */
  private static final int MOST_SEARCHED = 30;

  private final Workbook workbook;
  private final Reading reading;
  private final Set<String> read = new HashSet<>();

  Sheets(Path path, byte[] bytes, Reading reading) {
    this.workbook = Workbook.open(path, bytes);
    this.reading = reading;
  }

  static void requireTableName(String name) {
    if (!Spelling.key(name).equals(Renames.IGNORE)
        && Stream.of(Part.values())
            .noneMatch(part -> Spelling.of(part).equals(Spelling.key(name)))) {
      throw new IllegalArgumentException(
          "--sheet takes TABLE=SHEET, where TABLE is sites, demand, fleet, distances, durations or ignore, not "
              + Spelling.quote(name));
    }
  }

  static boolean isFor(Map.Entry<String, String> choice, Part part) {
    return Spelling.key(choice.getKey()).equals(Spelling.of(part));
  }

  /** By its name, or else the one sheet that has the headings of a site table. */
  TextFile sites() {
    Optional<String> named = find(Part.SITES);
    if (named.isPresent()) {
      return read(named.get());
    }
    List<String> visible = free().stream().filter(name -> !workbook.isHidden(name)).toList();
    List<String> others =
        visible.stream()
            .filter(name -> partOf(name).filter(part -> part != Part.DEMAND).isEmpty())
            .limit(MOST_SEARCHED)
            .toList();
    List<String> fitting = others.stream().filter(this::hasSites).toList();
    List<String> found = fitting.isEmpty() ? filled(others.isEmpty() ? visible : others) : fitting;
    return read(one(found, Part.SITES));
  }

  /** The table of a workbook that was given for it alone. */
  TextFile only(Part part) {
    return read(
        find(part)
            .orElseGet(
                () ->
                    one(
                        filled(free().stream().filter(name -> !workbook.isHidden(name)).toList()),
                        part)));
  }

  /** The sheet that the user chose for a table, or that is named as it is. */
  Optional<String> find(Part part) {
    for (Map.Entry<String, String> choice : reading.options.sheets) {
      if (isFor(choice, part)) {
        return Optional.of(
            sheet(choice.getValue())
                .orElseThrow(
                    () ->
                        error(
                            "there is no sheet "
                                + Spelling.quote(choice.getValue())
                                + "; the sheets are "
                                + list(workbook.sheetNames()))));
      }
    }
    List<String> named =
        free().stream()
            .filter(name -> !read.contains(name) && partOf(name).equals(Optional.of(part)))
            .toList();
    List<String> exact =
        named.stream().filter(name -> Spelling.key(name).equals(Spelling.of(part))).toList();
    List<String> found = exact.isEmpty() ? filled(named) : filled(exact);
    return found.isEmpty() ? Optional.empty() : Optional.of(one(found, part));
  }

  TextFile read(String name) {
    read.add(name);
    return workbook.sheet(name);
  }

  void warnOfUnread() {
    List<String> unread =
        filled(
            free().stream()
                .filter(name -> !read.contains(name) && !workbook.isHidden(name))
                .toList());
    if (!unread.isEmpty()) {
      reading.warn(
          workbook.path()
              + ": ignoring the sheets "
              + list(unread)
              + "; --sheet TABLE=SHEET gives one a meaning");
    }
  }

  private boolean hasSites(String name) {
    Table table = Table.csv(workbook.top(name, TOP_ROWS));
    return Columns.find(table, SiteHeader.VOCABULARY, reading.renames, 2)
        .filter(
            header ->
                Columns.named(header.row(), SiteHeader.VOCABULARY, reading.renames).stream()
                        .filter(
                            Set.of(
                                    SiteColumn.MAXIMUM_LEVEL,
                                    SiteColumn.FILL_LIMIT,
                                    SiteColumn.INITIAL_LEVEL,
                                    SiteColumn.DEMAND,
                                    SiteColumn.X,
                                    SiteColumn.LATITUDE)
                                ::contains)
                        .count()
                    > 1)
        .isPresent();
  }

  private String one(List<String> names, Part part) {
    if (names.size() != 1) {
      throw error(
          (names.isEmpty()
                  ? "no sheet holds the " + Spelling.of(part)
                  : "any of the sheets " + list(names) + " may hold the " + Spelling.of(part))
              + "; say which does with --sheet "
              + Spelling.of(part)
              + "=SHEET");
    }
    return names.get(0);
  }

  /** The sheets that no option names. */
  private List<String> free() {
    Set<String> chosen =
        reading.options.sheets.stream()
            .flatMap(choice -> sheet(choice.getValue()).stream())
            .collect(Collectors.toSet());
    return workbook.sheetNames().stream().filter(name -> !chosen.contains(name)).toList();
  }

  private List<String> filled(List<String> names) {
    return names.stream()
        .limit(MOST_SEARCHED)
        .filter(name -> !workbook.top(name, 1).head().isBlank())
        .toList();
  }

  private Optional<String> sheet(String typed) {
    return workbook.sheetNames().stream()
        .filter(name -> name.strip().equalsIgnoreCase(typed.strip()))
        .findFirst();
  }

  private static Optional<Part> partOf(String name) {
    return Stream.of(Part.values()).filter(part -> part.isNamed(name)).findFirst();
  }

  private static String list(List<String> names) {
    return names.stream()
        .limit(MOST_SEARCHED)
        .map(Spelling::quote)
        .collect(Collectors.joining(", "));
  }

  private InputException error(String cause) {
    return new InputException(workbook.path(), cause);
  }
}
