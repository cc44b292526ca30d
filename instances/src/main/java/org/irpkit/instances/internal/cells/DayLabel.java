package org.irpkit.instances.internal.cells;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A day as a heading or a cell names it: by a number, a weekday or a date. Two spellings of one day
 * are equal.
 *
 * @param day the number, or the day of the month
 * @param month 0 unless this is a date
 * @param year 0 unless it is stated
 * @param eitherOrder whether the day and the month may be the other way round, as in 02/03/2026
 */
public record DayLabel(
    int day, int month, int year, boolean eitherOrder, @Nullable DayOfWeek weekday) {
  /** In English, French, German, Spanish, Italian and Dutch. */
  private static final List<String> WEEKDAYS =
      List.of(
          " monday mondays mon mo lundi lun montag lunes lunedi maandag ",
          " tuesday tuesdays tues tue tu mardi mar dienstag di martes martedi dinsdag ",
          " wednesday wednesdays wednes weds wed we mercredi mer mittwoch mi miercoles mie mercoledi woensdag ",
          " thursday thursdays thurs thur thu th jeudi jeu donnerstag do jueves jue giovedi gio donderdag ",
          " friday fridays fri fr vendredi ven freitag viernes vie venerdi vrijdag ",
          " saturday saturdays satur sat sa samedi sam samstag sabado sab sabato zaterdag ",
          " sunday sundays sun su dimanche dim sonntag so domingo dom domenica zondag ");

  private static final List<String> MONTHS =
      List.of(
          "jan|ene|gen",
          "fe[bv]",
          "mar|mrz|mrt",
          "a[pvb]r",
          "ma[yig]|mei",
          "jun|juin|giu",
          "jul|juil|lug",
          "aug|aou|ago",
          "se[pt]",
          "o[ckt]t",
          "nov",
          "de[cz]|dic");

  private static final Pattern NUMBER =
      Pattern.compile("(?:(?:day|period|d|t|tag|jour|j)[ .#-]{0,3})?(\\d{1,9})(?:\\.0+)?");
  private static final Pattern WEEKDAY_FIRST =
      Pattern.compile("([a-z]+)[.,]?(?:[ -]+(.+)|\\d{1,2})?");
  private static final Pattern WEEKDAY_LAST = Pattern.compile("(.+?)[ ,]+([a-z]+)\\.?");
  private static final Pattern TIME =
      Pattern.compile(
          "[ t]\\d{1,2}:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[ap]m| ?utc|z|[+-]\\d\\d:?\\d\\d)?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/. ](\\d{1,2})[-/. ](\\d{1,2})");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})(?:\\2(\\d{4}|\\d\\d)?)?");
  private static final Pattern DAY_AND_MONTH =
      Pattern.compile(
          "(\\d{1,2})(?:st|nd|rd|th|er)?[-/. ]*([a-z]{3,10})\\.?(?:[-/, ]*(\\d{4}|\\d\\d))?");
  private static final Pattern MONTH_AND_DAY =
      Pattern.compile("([a-z]{3,10})[-/. ]*(\\d{1,2})(?:st|nd|rd|th)?(?:[-/, ]+(\\d{4}|\\d\\d))?");

  /** Spreadsheets count days from here; a date that lost its format shows that count. */
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private static final int FIRST_SERIAL = 36_526;
  private static final int LAST_SERIAL = 73_050;
  private static final int LONGEST = 60;

  public static Optional<DayLabel> parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return Optional.empty();
    }
    String words = TIME.matcher(plain(text)).replaceFirst("");
    Matcher number = NUMBER.matcher(words);
    if (number.matches()) {
      return Optional.of(numbered(Integer.parseInt(number.group(1))));
    }
    Optional<DayLabel> date = date(words, null);
    Matcher first = WEEKDAY_FIRST.matcher(words);
    if (date.isEmpty() && first.matches()) {
      String rest = first.group(2);
      // "Mon 2" and "Mon.1" are how people and pandas tell a second Monday from the first.
      date =
          weekday(first.group(1))
              .flatMap(
                  day ->
                      rest == null || rest.matches("\\d{1,2}")
                          ? Optional.of(new DayLabel(0, 0, 0, false, day))
                          : date(rest, day));
    }
    Matcher last = WEEKDAY_LAST.matcher(words);
    if (date.isEmpty() && last.matches()) {
      date = weekday(last.group(2)).flatMap(day -> date(last.group(1), day));
    }
    return date;
  }

  /** The weekday that one word names. */
  public static Optional<DayOfWeek> weekday(String word) {
    String key = plain(word).replace(".", "");
    for (DayOfWeek day : DayOfWeek.values()) {
      if (!key.contains(" ") && WEEKDAYS.get(day.getValue() - 1).contains(" " + key + " ")) {
        return Optional.of(day);
      }
    }
    return Optional.empty();
  }

  public boolean isDate() {
    return month > 0;
  }

  public boolean isWeekday() {
    return month == 0 && weekday != null;
  }

  public boolean isNumber() {
    return month == 0 && weekday == null;
  }

  /** The date in the given year unless it has its own; empty if there is no such date. */
  public Optional<LocalDate> toDate(boolean monthFirst, int otherwise) {
    boolean swap = eitherOrder && monthFirst;
    try {
      return Optional.of(
          LocalDate.of(year == 0 ? otherwise : year, swap ? day : month, swap ? month : day));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[\\s_()\\[\\]]+", " ")
        .toLowerCase(Locale.ROOT)
        .strip();
  }

  private static DayLabel numbered(int number) {
    if (number >= FIRST_SERIAL && number <= LAST_SERIAL) {
      LocalDate date = SERIAL_ZERO.plusDays(number);
      return new DayLabel(date.getDayOfMonth(), date.getMonthValue(), date.getYear(), false, null);
    }
    return number / 1_000_000 == 20 && number / 100 % 100 > 0
        ? new DayLabel(number % 100, number / 100 % 100, number / 10_000, false, null)
        : new DayLabel(number, 0, 0, false, null);
  }

  private static Optional<DayLabel> date(String words, @Nullable DayOfWeek weekday) {
    Matcher date = YEAR_FIRST.matcher(words);
    if (date.matches()) {
      return of(date.group(3), Integer.parseInt(date.group(2)), date.group(1), false, weekday);
    }
    if (date.usePattern(YEAR_LAST).matches()) {
      boolean dotted = date.group(2).equals(".");
      // 1.5 is a number; 1.5. and 01.05 are dates.
      return dotted && words.matches("\\d\\.\\d+|\\d\\d\\.\\d")
          ? Optional.empty()
          : of(date.group(1), Integer.parseInt(date.group(3)), date.group(4), !dotted, weekday);
    }
    if (date.usePattern(DAY_AND_MONTH).matches()) {
      return of(date.group(1), month(date.group(2)), date.group(3), false, weekday);
    }
    return date.usePattern(MONTH_AND_DAY).matches()
        ? of(date.group(2), month(date.group(1)), date.group(3), false, weekday)
        : Optional.empty();
  }

  private static Optional<DayLabel> of(
      String day, int month, @Nullable String year, boolean either, @Nullable DayOfWeek weekday) {
    int full = year == null ? 0 : Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0);
    return month == 0
        ? Optional.empty()
        : Optional.of(new DayLabel(Integer.parseInt(day), month, full, either, weekday));
  }

  /** A month's first letters must be followed as in one of its names, so "Margin 2" is no date. */
  private static int month(String word) {
    String endings =
        "(|u?ary?|r?uary?|v|vier|r|rier|ch|s|z|il|e|i|y|let|ust|t|t?ember|t?embre|ober|obre|o)";
    for (int month = 1; month <= MONTHS.size(); month++) {
      if (word.matches("(" + MONTHS.get(month - 1) + ")" + endings)) {
        return month;
      }
    }
    return 0;
  }
}
