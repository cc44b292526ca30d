package org.irpkit.instances.internal.cells;

import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpkit.model.internal.Spelling;

/**
 * A column's heading, parted into what it names and its unit. The unit may stand in brackets, at
 * the end or in a word such as "weekly": {@code Demand (L/week)}, {@code demand_l_per_week} and
 * {@code Weekly demand, L} are the same.
 *
 * @param stem the heading without its unit
 */
public record Heading(String text, String stem, Unit unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^(\\[)\\]]*)[)\\]]");
  private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll}\\p{Ll})(?=\\p{Lu})");
  private static final Pattern ANYWHERE =
      Pattern.compile(
          "(?i)(?:\\bin )?(%|\\b(?:pct|percent|percentage)\\b)(?: of \\w+)?"
              + "|\\b(daily|weekly|monthly|yearly|annual|hourly)\\b"
              + "|\\b(?:avg|average|mean|est|estimated|expected|typical)\\b");
  private static final Pattern BREAK = Pattern.compile("(?<=\\S)[ ,]+|(?<=[^ /])(?=/)");

  /**
   * Parts a heading so that its stem is a known one, if that can be done.
   *
   * @param isKnown tells the stems that the table knows, none of which may hold a unit
   */
  public static Heading of(String text, Predicate<String> isKnown) {
    if (text.length() > LONGEST || (!text.contains("%") && isKnown.test(text))) {
      return new Heading(text, text, Unit.NONE);
    }
    Unit unit = Unit.NONE;
    String rest = CAMEL.matcher(text.replaceAll("[_\\s]+", " ")).replaceAll(" ");
    String unknown = "";
    for (MatchResult bracket : BRACKETS.matcher(rest).results().toList()) {
      Unit stated = Unit.parse(bracket.group(1));
      if (stated.isUnderstood()) {
        unit = unit.or(stated);
        rest = rest.replace(bracket.group(), " ");
      } else {
        unknown = bracket.group();
      }
    }
    if (!unknown.isEmpty() && (unknown.contains("%") || !isKnown.test(rest.strip()))) {
      unit = Unit.parse(unknown.substring(1, unknown.length() - 1)).or(unit);
      rest = BRACKETS.matcher(rest).replaceAll(" ");
    }
    Matcher word = ANYWHERE.matcher(rest);
    for (MatchResult found : word.results().toList()) {
      String stated = found.group(1) != null ? found.group(1) : found.group(2);
      unit = stated == null ? unit : unit.or(Unit.parse(stated));
    }
    return withTail(text, word.replaceAll(" ").strip(), unit, isKnown);
  }

  /** The stem as {@link Spelling#key} gives it. */
  public String key() {
    return Spelling.key(stem);
  }

  /** Cuts off the shortest unit that leaves a known stem, or else the longest. */
  private static Heading withTail(String text, String rest, Unit unit, Predicate<String> isKnown) {
    Heading best = new Heading(text, rest, unit);
    int[] breaks = BREAK.matcher(rest).results().mapToInt(MatchResult::start).toArray();
    for (int index = breaks.length - 1; index >= 0 && !isKnown.test(best.stem()); index--) {
      String stem = rest.substring(0, breaks[index]);
      Unit tail = Unit.parse(rest.substring(breaks[index]));
      if (tail.isUnderstood() && !stem.matches("\\d+")) {
        best = new Heading(text, stem, unit.or(tail));
      }
    }
    return best;
  }
}
