package org.irpkit.heuristics;

import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A method's setting: its name for {@code --set}, its type, its range and its default.
 *
 * @param <T> {@link Integer}, {@link Double}, {@link Boolean} or {@link String}
 */
public final class Parameter<T> {
  private final String name;
  private final T defaultValue;
  private final String range;
  private final Function<String, T> parser;
  private final Predicate<T> isInRange;

  private Parameter(
      String name,
      T defaultValue,
      String range,
      Function<String, T> parser,
      Predicate<T> isInRange) {
    this.name = name;
    this.defaultValue = defaultValue;
    this.range = range;
    this.parser = parser;
    this.isInRange = isInRange;
  }

  /** A whole number within bounds, which are inclusive. */
  public static Parameter<Integer> integer(String name, int defaultValue, int least, int most) {
    return new Parameter<>(
        name,
        defaultValue,
        "a whole number from " + least + " to " + most,
        Integer::valueOf,
        value -> value >= least && value <= most);
  }

  /** A number within bounds, which are inclusive. */
  public static Parameter<Double> number(
      String name, double defaultValue, double least, double most) {
    return new Parameter<>(
        name,
        defaultValue,
        "a number from " + least + " to " + most,
        Double::valueOf,
        value -> value >= least && value <= most);
  }

  /** A switch, written {@code true} or {@code false}. */
  public static Parameter<Boolean> flag(String name, boolean defaultValue) {
    Function<String, Boolean> parser =
        text ->
            switch (text) {
              case "true" -> true;
              case "false" -> false;
              default -> throw new IllegalArgumentException(text);
            };
    return new Parameter<>(name, defaultValue, "true or false", parser, value -> true);
  }

  /**
   * A word or words.
   *
   * @param range what the value must be, to end the sentence of a refusal
   */
  public static Parameter<String> text(
      String name, String defaultValue, String range, Predicate<String> isInRange) {
    return new Parameter<>(name, defaultValue, range, text -> text, isInRange);
  }

  public String name() {
    return name;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** Reads a value. Throws {@link IllegalArgumentException} unless it is of this type and range. */
  public T parse(String text) {
    try {
      return check(parser.apply(text.strip()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(refusal(text), e);
    }
  }

  /** Returns the value, or throws {@link IllegalArgumentException} if it is out of range. */
  public T check(T value) {
    if (!isInRange.test(value)) {
      throw new IllegalArgumentException(refusal(String.valueOf(value)));
    }
    return value;
  }

  private String refusal(String text) {
    return name + " must be " + range + ", not '" + text + "'";
  }
}
