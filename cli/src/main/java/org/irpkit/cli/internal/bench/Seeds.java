package org.irpkit.cli.internal.bench;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** The value of {@code --seeds}: a count, or a list of seeds and ranges. */
final class Seeds {
  private static final int MOST = 100_000;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:(?:-|\\.\\.)(\\d{1,18}))?");

  private Seeds() {}

  static List<Long> parse(String text) {
    String ranges = text.strip().matches("\\d+") ? "1-" + text.strip() : text;
    Set<Long> seeds = new LinkedHashSet<>();
    for (String part : ranges.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      if (!range.matches()) {
        throw refusal(text);
      }
      long first = Long.parseLong(range.group(1));
      long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
      if (last < first || seeds.size() + last - first >= MOST) {
        throw refusal(text);
      }
      LongStream.rangeClosed(first, last).forEach(seeds::add);
    }
    return List.copyOf(seeds);
  }

  private static IllegalArgumentException refusal(String text) {
    return new IllegalArgumentException(
        "--seeds takes a count from 1 to "
            + MOST
            + ", or seeds such as 1,2,5-8, not '"
            + text
            + "'");
  }
}
