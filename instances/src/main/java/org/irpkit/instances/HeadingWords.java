package org.irpkit.instances;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads a heading that no list has, such as "Current tank stock", from its words in any order. One
 * word that is not known here, as in "Stock value", leaves the heading unknown.
 */
final class HeadingWords {
  private static final Pattern BETWEEN = Pattern.compile("[\\s_.,:()-]+");
  private static final Set<String> OF_STOCK = Set.of("stock", "inventory", "level", "fill", "full");
  private static final Set<String> OF_STORE =
      Set.of("tank", "storage", "silo", "volume", "quantity", "qty");
  private static final Set<String> FILLERS =
      Set.of("at", "in", "of", "on", "the", "hand", "customer", "site");
  private static final Map<SiteColumn, Set<String>> DECIDING =
      Map.of(
          SiteColumn.INITIAL_LEVEL,
          Set.of(
              "initial",
              "current",
              "start",
              "starting",
              "opening",
              "beginning",
              "actual",
              "present",
              "today",
              "now"),
          SiteColumn.MINIMUM_LEVEL,
          Set.of("min", "minimum", "safety"),
          SiteColumn.MAXIMUM_LEVEL,
          Set.of("max", "maximum", "capacity", "size"),
          SiteColumn.ENDING_LEVEL,
          Set.of("end", "ending", "final", "closing"),
          SiteColumn.DEMAND,
          Set.of("demand", "consumption", "usage", "sales"));

  private HeadingWords() {}

  static Optional<SiteColumn> column(String stem) {
    List<String> words = List.of(BETWEEN.split(stem.toLowerCase(Locale.ROOT)));
    Set<SiteColumn> found = EnumSet.noneOf(SiteColumn.class);
    for (String word : words) {
      Optional<SiteColumn> decided =
          DECIDING.entrySet().stream()
              .filter(entry -> entry.getValue().contains(word))
              .map(Map.Entry::getKey)
              .findFirst();
      if (decided.isEmpty()
          && !OF_STOCK.contains(word)
          && !OF_STORE.contains(word)
          && !FILLERS.contains(word)) {
        return Optional.empty();
      }
      decided.ifPresent(found::add);
    }
    boolean ofStock = words.stream().anyMatch(OF_STOCK::contains);
    if (found.isEmpty()) {
      return ofStock ? Optional.of(SiteColumn.INITIAL_LEVEL) : Optional.empty();
    }
    boolean fits =
        found.contains(SiteColumn.DEMAND)
            ? !ofStock
            : ofStock || words.stream().anyMatch(OF_STORE::contains);
    return found.size() == 1 && fits ? found.stream().findFirst() : Optional.empty();
  }
}
