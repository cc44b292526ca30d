package org.irpkit.instances;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The ways in which people and programs save the same file. Each changes a clean text in one way.
 */
public enum SavedForm {
  CLEAN,
  BYTE_ORDER_MARK,
  UTF_16_LITTLE_ENDIAN,
  UTF_16_BIG_ENDIAN,
  UTF_16_WITHOUT_MARK,
  WINDOWS_1252,
  WINDOWS_LINE_ENDS,
  OLD_MAC_LINE_ENDS,
  NO_LAST_LINE_END,
  EMPTY_LINES,
  TRAILING_SPACES,
  TABS,
  COMMAS,
  SEMICOLONS,
  SEMICOLONS_AND_DECIMAL_COMMAS,
  TABS_AND_DECIMAL_COMMAS,
  QUOTED_DECIMAL_COMMAS,
  SPACES_AROUND_CELLS,
  WHOLE_NUMBERS_AS_DECIMALS,
  HEADER_IN_CAPITALS_WITH_SPACES,
  ROWS_OF_EMPTY_CELLS,
  TITLE;

  /** The forms that apply to any text, JSON included. */
  public static Stream<SavedForm> ofAnyText() {
    return Stream.of(values()).filter(form -> form.compareTo(TRAILING_SPACES) <= 0);
  }

  /**
   * Saves a text in this form.
   *
   * @param delimiter a pattern for what parts the clean text's cells, none of which is quoted
   */
  public Path save(Path file, String clean, String delimiter) throws IOException {
    String text = rewrite(clean, delimiter);
    return Files.write(
        file,
        switch (this) {
          case BYTE_ORDER_MARK -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8);
          case UTF_16_LITTLE_ENDIAN -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE);
          case UTF_16_BIG_ENDIAN -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16BE);
          case UTF_16_WITHOUT_MARK -> text.getBytes(StandardCharsets.UTF_16LE);
          case WINDOWS_1252 -> text.getBytes(Charset.forName("windows-1252"));
          default -> text.getBytes(StandardCharsets.UTF_8);
        });
  }

  private String rewrite(String text, String delimiter) {
    UnaryOperator<String> commas =
        cell -> cell.matches("-?\\d+\\.\\d+") ? cell.replace('.', ',') : cell;
    return switch (this) {
      case WINDOWS_LINE_ENDS -> text.replace("\n", "\r\n");
      case OLD_MAC_LINE_ENDS -> text.replace('\n', '\r');
      case NO_LAST_LINE_END -> text.stripTrailing();
      case EMPTY_LINES -> "\n" + text.replace("\n", "\n\n");
      case TRAILING_SPACES -> text.replace("\n", "  \n");
      case TABS -> cells(text, delimiter, "\t", cell -> cell);
      case COMMAS -> cells(text, delimiter, ",", cell -> cell);
      case SEMICOLONS -> cells(text, delimiter, ";", cell -> cell);
      case SEMICOLONS_AND_DECIMAL_COMMAS -> cells(text, delimiter, ";", commas);
      case TABS_AND_DECIMAL_COMMAS -> cells(text, delimiter, "\t", commas);
      case QUOTED_DECIMAL_COMMAS ->
          cells(text, delimiter, ",", cell -> '"' + commas.apply(cell) + '"');
      case SPACES_AROUND_CELLS -> cells(text, delimiter, " ; ", cell -> cell);
      case WHOLE_NUMBERS_AS_DECIMALS ->
          cells(text, delimiter, "\t", cell -> cell.matches("\\d+") ? cell + ".0" : cell);
      case HEADER_IN_CAPITALS_WITH_SPACES -> {
        int end = text.indexOf('\n');
        yield text.substring(0, end).toUpperCase(Locale.ROOT).replace('_', ' ')
            + text.substring(end);
      }
      case ROWS_OF_EMPTY_CELLS ->
          cells(text, delimiter, ";", cell -> cell).replace("\n", ";;\n;;;;\n");
      case TITLE -> "Deliveries, week 12;;;\n\n" + cells(text, delimiter, ";", cell -> cell);
      default -> text;
    };
  }

  private static String cells(
      String text, String delimiter, String joint, UnaryOperator<String> change) {
    return text.lines()
        .map(
            line ->
                Stream.of(line.split(delimiter, -1)).map(change).collect(Collectors.joining(joint))
                    + "\n")
        .collect(Collectors.joining());
  }
}
