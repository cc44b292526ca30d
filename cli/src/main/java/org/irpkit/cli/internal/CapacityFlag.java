package org.irpkit.cli.internal;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.irpkit.instances.DecimalMark;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --capacity}, where a comma may be a decimal mark or part two vehicles. */
final class CapacityFlag {
  private static final Pattern WITH_COMMA = Pattern.compile("\\d+,\\d+");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},0\\d\\d");
  private static final Pattern SEVERAL =
      Pattern.compile("[\\[(]?[\\d.]+( ?[,;:/|+x×*& ] ?[\\d.]+)+[\\])]?");

  /** No list of capacities has a 0 in it, or a number that starts with one. */
  private static final Pattern SURELY_DECIMAL = Pattern.compile("0,\\d+|\\d+,0\\d*");

  /** Tenths and quarters, or a second vehicle that would be ten times the first. */
  private static final Pattern LIKELY_DECIMAL = Pattern.compile("\\d+,(\\d|[27]5)|\\d,\\d\\d");

  private CapacityFlag() {}

  static double parse(
      String text, @Nullable DecimalMark mark, boolean oneVehicle, Consumer<String> warnings) {
    String decimal = text.replace(',', '.');
    if (WITH_COMMA.matcher(text).matches() && mark == DecimalMark.COMMA) {
      return number(decimal);
    }
    if (THOUSANDS.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "--capacity "
              + text
              + " may have decimals or thousands; write it without the comma, or with a point");
    }
    if (SURELY_DECIMAL.matcher(text).matches() || (oneVehicle && text.matches("\\d+,\\d\\d?"))) {
      return number(decimal);
    }
    if (LIKELY_DECIMAL.matcher(text).matches()) {
      warnings.accept(
          "--capacity "
              + text
              + " is read as "
              + decimal
              + "; for several vehicle types, pass --fleet FILE");
      return number(decimal);
    }
    if (SEVERAL.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "--capacity "
              + Spelling.quote(text)
              + " is not a number such as 1250 or 12.5; for several vehicle types, pass --fleet FILE, a table with the columns name, vehicles and capacity");
    }
    return number(text);
  }

  private static double number(String text) {
    try {
      return Converters.number(text);
    } catch (TypeConversionException e) {
      throw new IllegalArgumentException("--capacity: " + e.getMessage(), e);
    }
  }
}
