package org.irpkit.instances.internal.cells;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.cells.Unit.Kind;
import org.irpkit.instances.internal.cells.Unit.Measure;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Brings the amounts of all tables of one instance to one unit of quantity, one of length, one
 * currency, days and minutes. A unit is either applied or refused.
 */
public final class Converter {
  private static final BigDecimal DAY = BigDecimal.valueOf(1440);
  private static final Measure KILOMETRE = Objects.requireNonNull(Unit.parse("km").of());

  private final Consumer<String> warnings;
  private final Set<String> noted = new HashSet<>();
  private @Nullable Measure quantity;
  private @Nullable Measure length;
  private @Nullable Measure currency;

  /** A number with the unit of its cell and its heading together, and its place for errors. */
  public record Cell(TableRow row, Heading heading, double value, Unit unit) {
    /** Reads a cell. Its own unit counts before its heading's. */
    public static Cell of(TableRow row, int position, Heading heading) {
      Amount amount = Amount.of(row, position, Spelling.quote(heading.text()));
      return new Cell(row, heading, amount.value(), amount.unit().or(heading.unit()));
    }

    /** The same, with this unit for what its own leaves open. */
    public Cell or(Unit other) {
      return new Cell(row, heading, value, unit.or(other));
    }

    InputException refusal(String expected) {
      return row.error(
          Spelling.quote(heading.text())
              + " is in "
              + Spelling.quote(unit.text())
              + ", which irpkit cannot read as "
              + expected
              + "; convert it, or state the unit with "
              + Columns.flag(heading.stem() + " (UNIT)", heading.text()));
    }
  }

  public Converter(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  public String quantityUnit() {
    return quantity == null ? "" : quantity.symbol();
  }

  public String lengthUnit() {
    return length == null ? "" : length.symbol();
  }

  /**
   * Takes the smallest unit that the headings of quantities state. A word that we do not know will
   * do if every one of them has it.
   */
  public void chooseQuantityUnit(TableRow header, List<Heading> headings) {
    List<Measure> stated =
        headings.stream()
            .map(heading -> heading.unit().of())
            .filter(Objects::nonNull)
            .filter(measure -> measure.kind() == Kind.QUANTITY || measure.kind() == Kind.UNKNOWN)
            .toList();
    boolean unanimous = stated.size() == headings.size() && Set.copyOf(stated).size() == 1;
    if (quantity == null) {
      quantity =
          stated.stream()
              .filter(measure -> unanimous || measure.kind() == Kind.QUANTITY)
              .min(Comparator.comparing(Measure::size))
              .orElse(null);
    }
    String bare =
        headings.stream()
            .filter(heading -> heading.unit().of() == null)
            .limit(3)
            .map(heading -> Spelling.quote(heading.text()))
            .collect(Collectors.joining(", "));
    if (!bare.isEmpty() && stated.stream().map(Measure::size).distinct().count() > 1) {
      note(
          header,
          "columns without a unit, such as " + bare + ", are taken to be in " + quantityUnit());
    }
  }

  /** Distances are in this unit from now on, or in kilometres if it is metres; null if unknown. */
  public void chooseLengthUnit(@Nullable Measure unit) {
    length = unit != null && unit.size().compareTo(BigDecimal.ONE) < 0 ? KILOMETRE : unit;
  }

  /** The unit of coordinates, which are not converted. */
  public void keepLengthUnit(@Nullable Measure unit) {
    length = unit;
  }

  /**
   * A level or a load.
   *
   * @param tank what a percentage is of, or NaN where there is nothing
   * @param dailyUse what a day of cover is, or NaN
   */
  public double level(Cell cell, double tank, double dailyUse) {
    Measure of = cell.unit().of();
    if (!cell.unit().isOnlyPer(Kind.EVENT)) {
      throw cell.refusal("a quantity");
    }
    if (of != null && of.kind() == Kind.TIME && Double.isFinite(dailyUse)) {
      note(
          cell.row(),
          Spelling.quote(cell.heading().text()) + " counts days of each site's mean demand");
      return Amount.scale(cell.value(), of.size().multiply(BigDecimal.valueOf(dailyUse)), DAY);
    }
    return inQuantityUnit(cell, tank, "a quantity");
  }

  /** A demand or a production, for one day. */
  public double perDay(Cell cell) {
    String expected = "a quantity per day, week, month or year";
    if (!cell.unit().isOnlyPer(Kind.TIME)) {
      throw cell.refusal(expected);
    }
    return daily(cell, inQuantityUnit(cell, Double.NaN, expected), expected);
  }

  /** The price of one unit of quantity for one day. */
  public double unitPrice(Cell cell) {
    String expected = "money per unit and day";
    double price = daily(cell, money(cell, expected, Kind.QUANTITY, Kind.TIME), expected);
    Measure per = cell.unit().per(Kind.QUANTITY).orElse(null);
    // "Per unit" means whichever unit the quantities have.
    if (per == null || (per.symbol().equals("units") && quantity != null)) {
      return price;
    }
    return Amount.scale(price, requireConvertible(cell, per).size(), per.size());
  }

  /** The price of one visit or one route, of which a vehicle drives one a day. */
  public double eventPrice(Cell cell) {
    String expected = "money per visit or route";
    if (cell.unit().per(Kind.TIME).filter(per -> per.size().compareTo(DAY) != 0).isPresent()) {
      throw cell.refusal(expected);
    }
    return money(cell, expected, Kind.EVENT, Kind.TIME);
  }

  /** The price of one unit of distance. */
  public double distancePrice(Cell cell) {
    double price = money(cell, "money per unit of distance", Kind.LENGTH);
    Measure per = cell.unit().per(Kind.LENGTH).orElse(null);
    if (per == null) {
      return price;
    }
    length = length == null ? single(per) : length;
    return Amount.scale(price, length.size(), per.size());
  }

  /** Units of distance per hour. */
  public double speed(Cell cell) {
    Measure of = cell.unit().of();
    if (cell.unit().isEmpty()) {
      return cell.value();
    }
    if (of == null
        || of.kind() != Kind.LENGTH
        || !cell.unit().isOnlyPer(Kind.TIME)
        || cell.unit().per().isEmpty()) {
      throw cell.refusal("a distance per hour");
    }
    length = length == null ? of : length;
    return Amount.scale(
        cell.value(),
        of.size().multiply(BigDecimal.valueOf(60)),
        length.size().multiply(cell.unit().per().get(0).size()));
  }

  /** An x or a y, which must have the unit of the x column if it has one. */
  public static double coordinate(Cell cell, Unit ofX) {
    Measure of = cell.unit().of();
    if (!cell.unit().per().isEmpty()
        || (of != null && (of.kind() != Kind.LENGTH || !of.equals(ofX.of())))) {
      throw cell.refusal("a length in the unit of x; degrees go under latitude and longitude");
    }
    return cell.value();
  }

  /** A litre for 1000 L. */
  private static Measure single(Measure measure) {
    return Objects.requireNonNull(Unit.parse(measure.symbol().replaceFirst("^\\d+ ", "")).of());
  }

  /** A leg's length, or whatever else serves as its cost. */
  public double distance(Cell cell) {
    Measure of = cell.unit().of();
    if (!cell.unit().isUnderstood() || !cell.unit().per().isEmpty()) {
      throw cell.refusal("a distance");
    }
    if (of == null || of.kind() != Kind.LENGTH) {
      return cell.value();
    }
    if (length == null) {
      chooseLengthUnit(of);
    }
    Measure unit = Objects.requireNonNull(length);
    if (!unit.equals(of)) {
      note(cell.row(), "distances in " + of.symbol() + " are converted to " + unit.symbol());
    }
    return Amount.scale(cell.value(), of.size(), unit.size());
  }

  public double minutes(Cell cell) {
    Measure of = cell.unit().of();
    if (!cell.unit().isOnlyPer(Kind.EVENT, Kind.TIME)
        || (of != null && of.kind() != Kind.TIME)
        || cell.unit().per(Kind.TIME).filter(per -> per.size().compareTo(DAY) != 0).isPresent()) {
      throw cell.refusal("seconds, minutes or hours");
    }
    return of == null ? cell.value() : Amount.scale(cell.value(), of.size(), BigDecimal.ONE);
  }

  /** A number that counts something and has no unit but perhaps this one. */
  public static double count(Cell cell, String... symbols) {
    Measure of = cell.unit().of();
    if (!cell.unit().isOnlyPer(Kind.TIME)
        || (of != null && !List.of(symbols).contains(of.symbol()))) {
      throw cell.refusal("a plain number");
    }
    return cell.value();
  }

  private double inQuantityUnit(Cell cell, double tank, String expected) {
    Measure of = cell.unit().of();
    if (of == null || of.equals(quantity)) {
      return cell.value();
    }
    if (of.kind() == Kind.SHARE && Double.isFinite(tank)) {
      return Amount.scale(
          cell.value(), of.size().multiply(BigDecimal.valueOf(tank)), BigDecimal.ONE);
    }
    if (of.kind() != Kind.QUANTITY) {
      throw cell.refusal(
          of.kind() == Kind.SHARE
              ? "a quantity here; only a level can be a share of its tank"
              : expected);
    }
    Measure unit = requireConvertible(cell, of);
    if (unit.size().compareTo(of.size()) != 0) {
      note(
          cell.row(),
          "quantities in "
              + of.symbol()
              + " are converted to "
              + unit.symbol()
              + ", which is also the unit of --capacity and of the plan");
    }
    return Amount.scale(cell.value(), of.size(), unit.size());
  }

  private Measure requireConvertible(Cell cell, Measure measure) {
    if (quantity == null) {
      quantity = single(measure);
    }
    if (!quantity.family().equals(measure.family())) {
      throw cell.refusal(
          quantity.symbol()
              + ", the unit of the other quantities"
              + (measure.symbol().equals("gal") ? " (write US gal or UK gal)" : ""));
    }
    return quantity;
  }

  private double daily(Cell cell, double value, String expected) {
    Optional<Measure> period = cell.unit().per(Kind.TIME);
    if (period.isEmpty()) {
      return value;
    }
    // A day may have any number of working hours.
    if (period.get().size().compareTo(DAY) < 0) {
      throw cell.refusal(expected);
    }
    if (period.get().symbol().equals("month")) {
      note(cell.row(), "a month is taken to have 30 days");
    }
    return Amount.scale(value, DAY, period.get().size());
  }

  private double money(Cell cell, String expected, Kind... per) {
    Measure of = cell.unit().of();
    if (!cell.unit().isOnlyPer(per) || (of != null && of.kind() != Kind.MONEY)) {
      throw cell.refusal(expected);
    }
    if (of == null) {
      return cell.value();
    }
    currency = currency == null ? of : currency;
    if (!currency.family().equals(of.family())) {
      throw cell.refusal(currency.symbol() + ", the currency of the other prices");
    }
    return Amount.scale(cell.value(), of.size(), BigDecimal.ONE);
  }

  private void note(TableRow row, String words) {
    if (noted.add(words)) {
      warnings.accept(row.note(words));
    }
  }
}
