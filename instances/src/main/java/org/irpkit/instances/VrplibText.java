package org.irpkit.instances;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of a VRPLIB file: {@code KEY : value} lines, and sections of rows of numbers. A key or
 * section that the caller does not list is refused, since it may state a rule.
 */
final class VrplibText {
  private static final Pattern HEADING = Pattern.compile("([A-Za-z]\\w*+)\\s*+:?\\s*+(.*+)");
  private static final Pattern SPACE = Pattern.compile("[\\s\u00A0]++");
  private static final String SECTION = "_SECTION";

  /** The largest matrix, and room for the other sections. */
  private static final int MOST_NUMBERS = FileLimits.JSON_NUMBERS;

  private final TextFile file;
  private final Map<String, TableRow> keys = new HashMap<>();
  private final Map<String, Section> sections = new HashMap<>();

  /** A line of a section. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and a matrix has millions of values.
  record Numbers(int line, double[] values) {}

  /** The rows under a heading such as {@code DEMAND_SECTION}. */
  record Section(String name, int line, List<Numbers> rows) {
    /** For a section in which line breaks mean nothing. */
    double[] allValues() {
      DoubleArrayList all = new DoubleArrayList();
      rows.forEach(row -> all.addElements(all.size(), row.values()));
      return all.toDoubleArray();
    }
  }

  /**
   * Reads up to {@code EOF}.
   *
   * @param known the keys and sections that have a meaning
   * @param remarks the keys that change nothing, and may be repeated
   */
  VrplibText(TextFile file, Set<String> known, Set<String> remarks) {
    this.file = file;
    Table table = Table.lines(file);
    Section section = null;
    int numbers = 0;
    for (TableRow row : table.rows()) {
      String text = row.text(0);
      Matcher heading = HEADING.matcher(text);
      if (heading.matches()) {
        String name = heading.group(1).toUpperCase(Locale.ROOT);
        if (name.equals("EOF")) {
          break;
        }
        section =
            remarks.contains(name)
                ? null
                : start(name, table.row(row.line(), List.of(heading.group(2))), known);
      } else if (!text.startsWith("#")) {
        TableRow words = table.row(row.line(), List.of(SPACE.split(text)));
        numbers += words.size();
        if (numbers > MOST_NUMBERS) {
          throw row.error("the file has more than the limit of " + MOST_NUMBERS + " numbers");
        }
        add(section, words);
      }
    }
  }

  /** A key's line, with the value as its only cell. */
  Optional<TableRow> key(String name) {
    return Optional.ofNullable(keys.get(name));
  }

  /** A key's value in capitals, or nothing. */
  String word(String name) {
    return key(name).map(row -> row.text(0).toUpperCase(Locale.ROOT)).orElse("");
  }

  Optional<Section> section(String name) {
    return Optional.ofNullable(sections.get(name));
  }

  /**
   * A section's rows in the order of their first numbers, which must be 1 to {@code count}, once
   * each.
   *
   * @param kind "node" or "vehicle"
   * @param width the values after that number, or -1 for any
   */
  List<Numbers> numbered(Section section, String kind, int count, int width) {
    Numbers[] rows = new Numbers[count];
    for (Numbers row : section.rows()) {
      int index = index(row.values()[0], kind, count, row.line());
      if (width >= 0 && row.values().length != width + 1) {
        throw file.error(
            row.line(),
            "a row of %s has %d numbers, the %s's first, not %d"
                .formatted(section.name(), width + 1, kind, row.values().length));
      }
      if (rows[index] != null) {
        throw file.error(
            row.line(), section.name() + " has " + kind + " " + (index + 1) + " twice");
      }
      rows[index] = row;
    }
    for (int index = 0; index < count; index++) {
      if (rows[index] == null) {
        throw file.error(
            section.line(), section.name() + " lacks " + kind + " " + (index + 1) + " of " + count);
      }
    }
    return List.of(rows);
  }

  /** A node's or vehicle's number, as a position from 0. */
  int index(double number, String kind, int count, int line) {
    if (number != Math.rint(number) || number < 1 || number > count) {
      throw file.error(
          line,
          "there is no %s %s: they count from 1 to %d"
              .formatted(kind, Decimals.brief(number), count));
    }
    return (int) number - 1;
  }

  private @Nullable Section start(String name, TableRow value, Set<String> known) {
    if (!known.contains(name)) {
      throw value.error(
          (name.endsWith(SECTION) ? "the section " : "the key ")
              + Spelling.quote(name)
              + " is not supported, and the problem might be another without it");
    }
    String stem = name.replace(SECTION, "");
    if (keys.containsKey(stem) || sections.containsKey(stem + SECTION)) {
      throw value.error(stem + " is given twice");
    }
    if (!name.endsWith(SECTION)) {
      keys.put(name, value);
      return null;
    }
    if (!value.isBlank(0)) {
      throw value.error("the rows of " + name + " must start on the next line");
    }
    Section section = new Section(name, value.line(), new ArrayList<>());
    sections.put(name, section);
    return section;
  }

  private static void add(@Nullable Section section, TableRow words) {
    if (section == null) {
      throw words.error("expected 'KEY : value' or the name of a section");
    }
    double[] values = new double[words.size()];
    String what = "a value of " + section.name();
    for (int column = 0; column < values.length; column++) {
      values[column] = words.number(column, what);
    }
    section.rows().add(new Numbers(words.line(), values));
  }
}
