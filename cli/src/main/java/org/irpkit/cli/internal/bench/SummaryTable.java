package org.irpkit.cli.internal.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** A table that can be written as Markdown, CSV or LaTeX. A number that is absent stays blank. */
final class SummaryTable {
  /** Text columns have no format. */
  private record Column(String key, String heading, @Nullable String format) {}

  private final List<Column> columns = new ArrayList<>();
  private final List<List<Object>> rows = new ArrayList<>();

  SummaryTable text(String key, String heading) {
    columns.add(new Column(key, heading, null));
    return this;
  }

  SummaryTable number(String key, String heading, String format) {
    columns.add(new Column(key, heading, format));
    return this;
  }

  /** Takes strings, numbers and optional doubles. */
  void row(Object... cells) {
    rows.add(Arrays.stream(cells).map(SummaryTable::cell).toList());
  }

  /** A value as CSV holds it: an optional double to ten digits, and anything absent as blank. */
  static Object cell(@Nullable Object value) {
    if (value instanceof OptionalDouble number) {
      return number.isEmpty()
          ? ""
          : BigDecimal.valueOf(number.getAsDouble()).round(new MathContext(10));
    }
    return value == null ? "" : value;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Every column, under its key. */
  List<List<?>> csv() {
    return Stream.<List<?>>concat(
            Stream.of(columns.stream().map(Column::key).toList()), rows.stream())
        .toList();
  }

  /** A JSON object for each row, without its blank cells. */
  List<Map<String, Object>> objects() {
    List<Map<String, Object>> objects = new ArrayList<>();
    for (List<Object> row : rows) {
      Map<String, Object> object = new LinkedHashMap<>();
      IntStream.range(0, row.size()).forEach(i -> object.put(columns.get(i).key(), row.get(i)));
      object.values().removeIf(""::equals);
      objects.add(object);
    }
    return objects;
  }

  /** Aligned, so that it also reads well on a terminal. */
  String markdown() {
    List<String> lines = new ArrayList<>(Collections.nCopies(rows.size() + 2, "|"));
    for (int column : filledColumns()) {
      List<String> cells = new ArrayList<>(cells(column, SummaryTable::markdownText));
      int width = Math.max(3, cells.stream().mapToInt(String::length).max().orElseThrow());
      boolean text = columns.get(column).format() == null;
      cells.add(1, "-".repeat(width - 1) + (text ? "-" : ":"));
      for (int line = 0; line < lines.size(); line++) {
        String cell = cells.get(line);
        String padding = " ".repeat(width - cell.length());
        lines.set(line, lines.get(line) + " " + (text ? cell + padding : padding + cell) + " |");
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** A tabular that needs the booktabs package. */
  String latex() {
    StringBuilder out = new StringBuilder("\\begin{tabular}{");
    List<List<String>> cells = new ArrayList<>();
    for (int column : filledColumns()) {
      boolean text = columns.get(column).format() == null;
      out.append(text ? 'l' : 'r');
      List<String> own = new ArrayList<>(cells(column, SummaryTable::latexText));
      own.set(0, latexText(own.get(0)).replace("+/-", "$\\pm$"));
      own.subList(1, own.size())
          .replaceAll(cell -> text || cell.isEmpty() ? cell : mathematics(cell));
      cells.add(own);
    }
    out.append("}\n\\toprule\n");
    for (int line = 0; line <= rows.size(); line++) {
      int index = line;
      out.append(cells.stream().map(own -> own.get(index)).collect(Collectors.joining(" & ")));
      out.append(line == 0 ? " \\\\\n\\midrule\n" : " \\\\\n");
    }
    return out.append("\\bottomrule\n\\end{tabular}\n").toString();
  }

  private int[] filledColumns() {
    return IntStream.range(0, columns.size())
        .filter(
            column -> rows.isEmpty() || rows.stream().anyMatch(row -> !row.get(column).equals("")))
        .toArray();
  }

  /** The heading, and then each cell. */
  private List<String> cells(int column, Function<String, String> escape) {
    String format = columns.get(column).format();
    return Stream.concat(
            Stream.of(columns.get(column).heading()),
            rows.stream()
                .map(row -> row.get(column))
                .map(
                    cell ->
                        format != null && cell instanceof Number number
                            ? String.format(
                                    Locale.ROOT,
                                    format,
                                    format.equals("%s")
                                        ? Decimals.text(number)
                                        : number.doubleValue())
                                .replaceFirst("^-(?=[0.]+$)", "")
                            : escape.apply(cell.toString())))
        .toList();
  }

  /** An underscore between letters or digits is plain text already. */
  static String markdownText(String text) {
    return text.replaceAll("\\p{Cntrl}", " ")
        .replaceAll("[\\\\|*`<\\[&~$]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0");
  }

  private static String mathematics(String number) {
    return "$" + number.replaceFirst("e(-?)\\+?0*(\\d+)", "\\\\cdot 10^{$1$2}") + "$";
  }

  private static String latexText(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      out.append(
          switch (letter) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + letter;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '[', '*' -> "{" + letter + "}";
            default -> Character.isISOControl(letter) ? " " : String.valueOf(letter);
          });
    }
    return out.toString();
  }
}
