package org.irpkit.model.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares words as a forgiving reader would, and suggests the word that was meant. */
public final class Spelling {
  private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int LONGEST_QUOTE = 60;

  private Spelling() {}

  /** A word without its case, accents, spaces and punctuation. */
  public static String key(String word) {
    return NOT_LETTER_OR_DIGIT
        .matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** A constant as files and options spell it, such as {@code order-up-to}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The constant that a word names.
   *
   * @throws IllegalArgumentException listing the choices, if it names none
   */
  public static <E> E choice(String word, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> names = constants.stream().map(constant -> of((Enum<?>) constant)).toList();
    return constants.stream()
        .filter(constant -> key(((Enum<?>) constant).name()).equals(key(word)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    quote(word)
                        + " is not one of "
                        + String.join(", ", names)
                        + suggest(word, names)));
  }

  /** The end of a message: "; did you mean 'x'?", or nothing if no candidate is close. */
  public static String suggest(String word, Collection<String> candidates) {
    return closest(word, candidates)
        .map(meant -> "; did you mean " + quote(meant) + "?")
        .orElse("");
  }

  /** The candidate fewest slips away, if those are few for its length. */
  public static Optional<String> closest(String word, Collection<String> candidates) {
    String typed = key(word);
    String best = null;
    int fewest = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      String meant = key(candidate);
      int allowed = meant.length() < 3 ? 0 : meant.length() < 7 ? 1 : 2;
      if (Math.abs(meant.length() - typed.length()) <= allowed && typed.length() <= LONGEST_QUOTE) {
        int slips = slips(typed, meant);
        if (slips <= allowed && slips < fewest) {
          fewest = slips;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A user's text for a message: quoted, short, and without control characters. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** The edit distance, with a swap of neighbours as one edit. */
  private static int slips(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
