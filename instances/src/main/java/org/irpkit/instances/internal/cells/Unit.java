package org.irpkit.instances.internal.cells;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A unit as a heading or a cell states it, such as {@code L/week} or {@code € per m³ per year}.
 *
 * @param of what is counted, which {@code per week} leaves open
 * @param per what it is divided by
 */
public record Unit(String text, @Nullable Measure of, List<Measure> per) {
  /** No unit. */
  public static final Unit NONE = new Unit("", null, List.of());

  /** What a measure is of. */
  public enum Kind {
    QUANTITY,
    SHARE,
    TIME,
    LENGTH,
    MONEY,
    ANGLE,
    /** A visit, a route or a vehicle. */
    EVENT,
    UNKNOWN
  }

  /**
   * One word of a unit. Measures of one family convert by their sizes, which are in litres,
   * kilograms, minutes and kilometres. Gallons and tons, whose size depends on the country, and
   * pallets and the like are each a family of their own.
   */
  public record Measure(Kind kind, String family, String symbol, BigDecimal size) {}

  /** Words that say nothing of the unit. */
  private static final Pattern REMARK =
      Pattern.compile(
          "\\b(in|of|as|at|on|avg|average|mean|est|estimated?|expected|forecast|typical|approx|today"
              + "|now|current|morning|optional|required|usable|net|total|decimal|wgs ?84|hh?:mm(:ss)?"
              + "|\\d{1,4}[./-]\\d{1,2}[./-]\\d{1,4})\\b|[,;()\\[\\]]");

  private static final Pattern PER = Pattern.compile("\\b(per|a|each|par|pro)\\b|[·*]");
  private static final Pattern PERIOD =
      Pattern.compile("\\b(?:(dai|week|month|year|hour)ly|annual(?:ly)?)\\b");
  private static final Pattern MULTIPLE =
      Pattern.compile("(?:x ?)?(?:('?000s?|1[., ]000|thousands?)|([1-9]\\d{0,5})) ?(\\D.*)");

  private static final int LONGEST = 80;
  private static final Map<String, Measure> MEASURES = measures();

  public static Unit parse(String text) {
    if (text.length() > LONGEST) {
      return new Unit(text, new Measure(Kind.UNKNOWN, text, text, BigDecimal.ONE), List.of());
    }
    String words =
        Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).replace('_', ' ');
    words = REMARK.matcher(words.replace("1,000", "1000")).replaceAll(" ");
    words = words.replaceAll("\\b(kph|kmh)\\b", "km/h").replaceAll("\\bmph\\b", "mi/h");
    words = PER.matcher(words).replaceAll("/");
    words = PERIOD.matcher(words).replaceAll(match -> "/" + period(match.group(1)));
    String[] parts = words.split("/", -1);
    List<Measure> per = new ArrayList<>();
    for (int index = 1; index < parts.length; index++) {
      // "L/day" in a heading that also says "daily" is not per day squared.
      measure(parts[index]).filter(measure -> !per.contains(measure)).ifPresent(per::add);
    }
    return new Unit(text.strip(), measure(parts[0]).orElse(null), List.copyOf(per));
  }

  public boolean isEmpty() {
    return of == null && per.isEmpty();
  }

  public boolean isUnderstood() {
    return !is(Kind.UNKNOWN) && per.stream().noneMatch(measure -> measure.kind() == Kind.UNKNOWN);
  }

  public boolean is(Kind kind) {
    return of != null && of.kind() == kind;
  }

  /** Whether it divides by nothing but these kinds, and by each at most once. */
  public boolean isOnlyPer(Kind... kinds) {
    return per.stream().map(Measure::kind).distinct().filter(List.of(kinds)::contains).count()
        == per.size();
  }

  /** The divisor of this kind. */
  public Optional<Measure> per(Kind kind) {
    return per.stream().filter(measure -> measure.kind() == kind).findFirst();
  }

  /** This unit, with the parts that it leaves open taken from another. */
  public Unit or(Unit other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    List<Measure> divisors =
        Stream.concat(
                per.stream(), other.per.stream().filter(measure -> per(measure.kind()).isEmpty()))
            .toList();
    return of == null && other.of != null
        ? new Unit(other.text + " " + text, other.of, divisors)
        : new Unit(text, of, divisors);
  }

  private static String period(@Nullable String stem) {
    return stem == null ? "year" : stem.equals("dai") ? "day" : stem;
  }

  private static Optional<Measure> measure(String part) {
    String words = part.strip();
    if (words.isEmpty() || words.matches("[.:-]+")) {
      return Optional.empty();
    }
    Matcher multiple = MULTIPLE.matcher(words);
    Measure known = lookUp(multiple.matches() ? multiple.group(3).strip() : words);
    if (known == null) {
      return Optional.of(new Measure(Kind.UNKNOWN, words, words, BigDecimal.ONE));
    }
    if (!multiple.matches()) {
      return Optional.of(known);
    }
    BigDecimal times = new BigDecimal(multiple.group(1) != null ? "1000" : multiple.group(2));
    return Optional.of(
        new Measure(
            known.kind(),
            known.family(),
            times + " " + known.symbol(),
            times.multiply(known.size())));
  }

  private static @Nullable Measure lookUp(String words) {
    String key = words.matches(".*[%$€£¥°].*") ? words.replace(" ", "") : Spelling.key(words);
    Measure exact = MEASURES.get(key);
    return exact != null || key.length() < 3 || !key.endsWith("s")
        ? exact
        : MEASURES.get(key.substring(0, key.length() - 1));
  }

  private static Map<String, Measure> measures() {
    Map<String, Measure> all = new HashMap<>();
    add(all, Kind.QUANTITY, "volume", "1", "L l lt ltr litre liter litro");
    add(all, Kind.QUANTITY, "volume", "100", "hL hectolitre hectoliter");
    add(all, Kind.QUANTITY, "volume", "1000", "m³ m3 cbm cum cubicmetre cubicmeter cubicm");
    add(all, Kind.QUANTITY, "volume", "1000", "kL kilolitre kiloliter");
    add(all, Kind.QUANTITY, "volume", "3.785411784", "USgal usgallon galus gallonsus");
    add(all, Kind.QUANTITY, "volume", "4.54609", "UKgal impgal ukgallon imperialgallon galuk");
    add(all, Kind.QUANTITY, "volume", "158.987294928", "bbl");
    add(all, Kind.QUANTITY, "mass", "1", "kg kilo kilogram kilogramme");
    add(all, Kind.QUANTITY, "mass", "0.001", "g gram gramme");
    add(all, Kind.QUANTITY, "mass", "1000", "t tonne tonnen mt metricton metrictonne");
    add(all, Kind.QUANTITY, "mass", "0.45359237", "lb pound");
    add(all, Kind.QUANTITY, "energy", "1", "kWh");
    add(all, Kind.QUANTITY, "energy", "1000", "MWh");
    String counted =
        "gal gallon,tons ton,units unit u pc pce piece item ea qty,pallets pallet pal plt palette,"
            + "boxes box,cases case,crates crate,cartons carton ctn,bags bag sack,bottles bottle,"
            + "cylinders cylinder cyl,kegs keg,drums drum,barrels barrel,containers container,"
            + "cages cage,rolls roll,trays tray,packs pack,Nm³ nm3,scf";
    for (String words : counted.split(",", -1)) {
      add(all, Kind.QUANTITY, words, "1", words);
    }
    add(all, Kind.SHARE, "share", "0.01", "% pct percent percentage %full %tank %capacity %max");
    add(all, Kind.SHARE, "share", "1", "fraction share ratio");
    add(all, Kind.TIME, "time", "0.0166666666666666666667", "s sec second");
    add(all, Kind.TIME, "time", "1", "min mn minute minuten");
    add(all, Kind.TIME, "time", "60", "h hr hour heure std stunden");
    add(
        all,
        Kind.TIME,
        "time",
        "1440",
        "day d night period jour j tag tage dia dag giorno dayscover");
    add(all, Kind.TIME, "time", "10080", "week wk w semaine woche semana settimana");
    add(all, Kind.TIME, "time", "43200", "month mo mth mois monat mes mese maand");
    add(all, Kind.TIME, "time", "525600", "year yr y annum pa an jahr ano anno jaar");
    add(all, Kind.LENGTH, "length", "1", "km kilometre kilometer");
    add(all, Kind.LENGTH, "length", "0.001", "m metre meter");
    add(all, Kind.LENGTH, "length", "1.609344", "mi mile");
    for (String words :
        "€ eur euro,$ usd dollar,£ gbp,¥ jpy,chf,sek,nok,dkk,pln,czk,cad,aud,inr,brl,cny"
            .split(",", -1)) {
      add(all, Kind.MONEY, words, "1", words);
    }
    add(all, Kind.ANGLE, "angle", "1", "° deg degree dd °n °e n e");
    add(all, Kind.EVENT, "event", "1", "visit stop delivery drop route trip tour vehicle truck");
    return Map.copyOf(all);
  }

  /** The first of the words is the symbol. */
  private static void add(
      Map<String, Measure> all, Kind kind, String family, String size, String words) {
    String[] spellings = words.split(" ", -1);
    Measure measure = new Measure(kind, family, spellings[0], new BigDecimal(size));
    for (String spelling : spellings) {
      all.put(spelling.toLowerCase(Locale.ROOT), measure);
    }
  }
}
