package org.irpkit.cli.internal.bench;

import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;

/** What the rows of a summary tell apart. */
enum Grouping {
  /** The name up to its first underscore, hyphen or dot, such as S and L of the DIMACS set. */
  PREFIX(entry -> entry.name().replaceFirst("(?s)(?<=.)[_.-].*", "")),
  CUSTOMERS(Campaign.Entry::customers),
  DAYS(Campaign.Entry::days),
  INSTANCE(Campaign.Entry::name);

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<Campaign.Entry, Object> key;

  Grouping(Function<Campaign.Entry, Object> key) {
    this.key = key;
  }

  String label(Campaign.Entry entry) {
    Object value = key.apply(entry);
    return value instanceof Integer ? value + " " + this : value.toString();
  }

  /** Sizes sort as numbers, and names as text. */
  Comparator<Campaign.Entry> order() {
    return Comparator.<Campaign.Entry>comparingInt(
            entry -> key.apply(entry) instanceof Integer size ? size : 0)
        .thenComparing(this::label);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
