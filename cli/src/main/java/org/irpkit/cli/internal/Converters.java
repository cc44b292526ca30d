package org.irpkit.cli.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.irpkit.instances.internal.cells.Clock;
import org.irpkit.model.internal.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** How option values are read. */
public final class Converters {
  private Converters() {}

  /** Makes every enum option of a command and its subcommands read like {@code order-up-to}. */
  public static CommandLine install(CommandLine command) {
    withSubcommands(command)
        .flatMap(each -> each.getCommandSpec().options().stream())
        .flatMap(option -> Stream.of(option.auxiliaryTypes()))
        .filter(Class::isEnum)
        .distinct()
        .forEach(type -> register(command, type));
    return command
        .registerConverter(int.class, Converters::smallWhole)
        .registerConverter(Integer.class, Converters::smallWhole)
        .registerConverter(long.class, Converters::whole)
        .registerConverter(Long.class, Converters::whole)
        .registerConverter(double.class, Converters::number)
        .registerConverter(Double.class, Converters::number);
  }

  private static Stream<CommandLine> withSubcommands(CommandLine command) {
    return Stream.concat(Stream.of(command), command.getSubcommands().values().stream());
  }

  private static <T> void register(CommandLine command, Class<T> type) {
    command.registerConverter(
        type,
        word -> {
          try {
            return Spelling.choice(word, type);
          } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }

  private static int smallWhole(String text) {
    long value = whole(text);
    if (value != (int) value) {
      throw new TypeConversionException(Spelling.quote(text) + " is too large");
    }
    return (int) value;
  }

  private static long whole(String text) {
    try {
      return Long.parseLong(text.replaceFirst("\\.0$", ""));
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          Spelling.quote(text)
              + (text.matches("[+-]?\\d+") ? " is too large" : " is not a whole number"));
    }
  }

  /** A finite number. A decimal comma is fine where it cannot be a thousands mark. */
  static double number(String text) {
    if (text.matches("[+-]?(\\d+[.,]?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
        && !text.matches("[1-9]\\d{0,2},\\d{3}")) {
      double value = Double.parseDouble(text.replace(',', '.'));
      if (Double.isFinite(value)) {
        return value;
      }
    }
    throw new TypeConversionException(
        Spelling.quote(text) + " is not a number such as 1250 or 12.5");
  }

  /** Minutes, from 480, 480min, 8h, 7.5h, 7h30 or 8:00. */
  static final class RouteDuration implements ITypeConverter<Double> {
    private static final Pattern TIME = Pattern.compile("(\\d+[.,]?\\d*) ?(|m|min|h)");

    @Override
    public Double convert(String text) {
      Matcher matcher = TIME.matcher(text.toLowerCase(Locale.ROOT));
      if (matcher.matches()) {
        return number(matcher.group(1)) * (matcher.group(2).equals("h") ? 60 : 1);
      }
      return Clock.parse(text)
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      Spelling.quote(text) + " is not a duration such as 480, 8h or 8:00"));
    }
  }

  /** Seconds, from 10, 0.5, 90s, 5m or 2h. */
  public static final class Seconds implements ITypeConverter<Double> {
    private static final Pattern TIME = Pattern.compile("(\\d+[.,]?\\d*|\\.\\d+) ?(|s|ms|m|min|h)");

    @Override
    public Double convert(String text) {
      Matcher matcher = TIME.matcher(text.toLowerCase(Locale.ROOT));
      if (!matcher.matches()) {
        throw new TypeConversionException(
            Spelling.quote(text) + " is not a time such as 10, 90s, 5m or 2h");
      }
      return number(matcher.group(1))
          * switch (matcher.group(2)) {
            case "ms" -> 0.001;
            case "m", "min" -> 60;
            case "h" -> 3600;
            default -> 1;
          };
    }
  }
}
