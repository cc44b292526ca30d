package org.irpkit.model.mip;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The names that a format's readers cannot take, and what stands for them. A stand-in starts with
 * an underscore, as no name in a {@link Mip} does.
 *
 * @param longest the most characters of a name
 */
record FileNames(Pattern reserved, int longest) {
  /**
   * HiGHS takes a line that starts with a section's word, in any case, for a new section, and a
   * set's name for a row's or a column's. CBC 2.10 fails on a field of 160 characters.
   */
  static final FileNames MPS =
      new FileNames(
          Pattern.compile(
              "(?i)name|objsense|objsens|objname|rows|columns|rhs|ranges?|bounds?|endata|sos|sets"
                  + "|[qc]section|qc?matrix|quadobj|delayedrows|lazycons|modelcuts|usercuts"
                  + "|indicators|gencons|pwl(obj|nam|con)"),
          159);

  /**
   * The format's keywords, and what a number's parser would take for infinity, NaN or an exponent.
   * CBC 2.10 drops all names if one passes 100 characters, and a row's may gain ".upper".
   */
  static final FileNames LP =
      new FileNames(
          Pattern.compile(
              "(?i)(inf|nan).*|e\\d*|(min|max)(imi[sz]e|imum)?|st|subject|such|bounds?|free"
                  + "|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos|end|lazy|user|pwlobj"),
          94);

  /** With two underscores and 32 digits, so many characters fit either format. */
  private static final int KEPT = 60;

  String of(String name) {
    boolean isReserved = reserved.matcher(name).matches();
    if (name.length() + (isReserved ? 1 : 0) > longest) {
      UUID digest = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.US_ASCII));
      return "_" + name.substring(0, KEPT) + "_" + digest.toString().replace("-", "");
    }
    return isReserved ? "_" + name : name;
  }
}
