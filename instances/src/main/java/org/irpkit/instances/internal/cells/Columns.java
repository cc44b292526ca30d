package org.irpkit.instances.internal.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Formulas;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.model.internal.Spelling;

/** Which of a table's columns holds what, and in which unit. */
public final class Columns<C extends TableField<C>> {
  private static final int CHOSEN = -2;
  private static final int MOST_LISTED = 20;

  private final Header header;
  private final TableRow row;
  private final Vocabulary<C> vocabulary;
  private final List<Heading> headings = new ArrayList<>();
  private final Map<C, Integer> positions = new HashMap<>();
  private final Map<C, Integer> ranks = new HashMap<>();
  private final Set<Integer> unknown = new TreeSet<>();
  private final Set<Integer> statedUnits = new HashSet<>();
  private final Header above;

  /**
   * Reads a header, and a row of units if one stands under it.
   *
   * @param isDay tells the stems that name a day, which stay among the {@link #unknown}
   */
  public Columns(
      Header header, Vocabulary<C> vocabulary, Renames renames, Predicate<String> isDay) {
    this.header = header;
    this.row = header.row();
    this.vocabulary = vocabulary;
    Optional<TableRow> units = unitRow(header);
    above = units.map(header.table()::headerAt).orElse(header);
    Predicate<String> isKnown = isDay.or(vocabulary::knows);
    Map<C, Integer> rivals = new HashMap<>();
    for (int position = 0; position < row.size(); position++) {
      // It may have been a day's, which would go missing unseen.
      Formulas.fault(row.text(position))
          .ifPresent(
              fault -> {
                throw error("a heading " + fault);
              });
      Heading own = Heading.of(row.text(position), isKnown);
      Optional<Heading> name = renames.of(row, position, isKnown);
      Unit unit =
          units.isEmpty() ? own.unit() : own.unit().or(Unit.parse(units.get().text(position)));
      if (name.isPresent() && !name.get().unit().isEmpty()) {
        statedUnits.add(position);
        unit = unit.isUnderstood() ? name.get().unit().or(unit) : name.get().unit();
      }
      headings.add(new Heading(own.text(), name.orElse(own).stem(), unit));
      if (!own.text().isEmpty() && name.filter(is -> is.key().equals(Renames.IGNORE)).isEmpty()) {
        place(position, name.isPresent(), rivals);
      }
    }
    for (C column : vocabulary.columns()) {
      Integer rival = rivals.get(column);
      if (rival != null) {
        throw error(
            "the columns "
                + title(position(column))
                + " and "
                + title(rival)
                + " mean the same; remove one, or choose with "
                + flag(column.heading(), row.text(rival)));
      }
    }
  }

  /** Of a table's first rows, the one with most headings that we know, if it has so many. */
  public static Optional<Header> find(
      Table table, Vocabulary<?> vocabulary, Renames renames, int least) {
    Header best = null;
    long most = least - 1L;
    for (TableRow row : table.top()) {
      if (row.size() > FileLimits.SITE_TABLE_COLUMNS) {
        throw row.error(
            "the row has more than the limit of " + FileLimits.SITE_TABLE_COLUMNS + " columns");
      }
      long known = named(row, vocabulary, renames).size();
      if (best != null && row.size() >= best.row().size() && known <= most && numbers(row) > 0) {
        break; // The data have begun.
      } else if (known > most) {
        most = known;
        best = table.headerAt(row);
      }
    }
    return Optional.ofNullable(best);
  }

  /** The columns that a row would name as a header. */
  public static <C extends TableField<C>> List<C> named(
      TableRow row, Vocabulary<C> vocabulary, Renames renames) {
    return IntStream.range(0, row.size())
        .filter(cell -> row.text(cell).chars().anyMatch(Character::isLetter))
        .mapToObj(
            cell ->
                renames
                    .of(row, cell, vocabulary::knows)
                    .orElseGet(() -> Heading.of(row.text(cell), vocabulary::knows)))
        .flatMap(heading -> vocabulary.column(heading.stem()).stream())
        .distinct()
        .toList();
  }

  /** A header that we cannot read: a row of words, with numbers in a row soon after it. */
  public static Optional<Header> firstRowOfWords(Table table) {
    List<TableRow> top = table.top();
    for (int index = 0; index < top.size(); index++) {
      TableRow row = top.get(index);
      if (row.filled() > 2) {
        return numbers(row) == 0
                && top.stream().skip(index).limit(3).anyMatch(next -> numbers(next) > 1)
            ? Optional.of(table.headerAt(row))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static long numbers(TableRow row) {
    return IntStream.range(0, row.size()).filter(row::isNumber).count();
  }

  /** The flag that gives a column a name, quoted for a shell. */
  public static String flag(String name, String heading) {
    return "--column " + Spelling.quote(name + "=" + heading);
  }

  /** The rows of data. */
  public Iterable<TableRow> rows() {
    return above.rows();
  }

  /** Refuses a row whose values may have slipped sideways. */
  public void requireFits(TableRow data) {
    header.requireFits(data);
  }

  public Table table() {
    return header.table();
  }

  public TableRow row() {
    return row;
  }

  public boolean has(C column) {
    return position(column) >= 0;
  }

  /** The position, or -1. */
  public int position(C column) {
    return positions.getOrDefault(column, -1);
  }

  /** Whether only a last resort among the headings gave this column. */
  public boolean isGuessed(C column) {
    return ranks.getOrDefault(column, 0) > 2 * Vocabulary.SYNONYM + 1;
  }

  /** Whether the user gave the unit of this column in a flag. */
  public boolean isUnitStated(int position) {
    return statedUnits.contains(position);
  }

  public Heading heading(int position) {
    return headings.get(position);
  }

  /** A column as the user headed it. */
  public String title(int position) {
    return Spelling.quote(row.text(position));
  }

  /** The positions that nothing is read from, in order. */
  public List<Integer> unknown() {
    return List.copyOf(unknown);
  }

  /** Takes a position off the unknown ones, for a reader that has a use for it. */
  public void claim(int position) {
    unknown.remove(position);
  }

  /** Gives a column up, for a reader that finds that it means something else. */
  public void release(C column) {
    Integer position = positions.remove(column);
    if (position != null) {
      unknown.add(position);
    }
  }

  /** To pass over a misspelt column would solve another problem than the user's. */
  public void refuseMisspellings() {
    for (int position : unknown) {
      String stem = heading(position).stem();
      for (C column : vocabulary.knows(stem) ? List.<C>of() : vocabulary.columns()) {
        // Short headings are one slip from too many other words, such as "ward" or "date".
        List<String> names =
            Stream.concat(Stream.of(column.heading()), column.synonyms().stream())
                .filter(name -> name.length() > 4)
                .toList();
        if (!has(column) && Spelling.closest(stem, names).isPresent()) {
          throw misspelt(position, column.heading());
        }
      }
    }
  }

  public InputException misspelt(int position, String meant) {
    return error(
        "unknown column "
            + title(position)
            + "; did you mean '"
            + meant
            + "'? If not, pass "
            + flag(Renames.IGNORE, row.text(position)));
  }

  /**
   * An error that names all that is missing and all that is unknown, so that one more attempt can
   * succeed.
   *
   * @param missing what each column is for, by its name
   */
  public InputException lacks(Map<String, String> missing) {
    String names =
        missing.entrySet().stream()
            .map(column -> "'" + column.getKey() + "' (" + column.getValue() + ")")
            .collect(Collectors.joining(", nor "));
    return error(
        "the header has no column "
            + names
            + (unknown.isEmpty()
                ? ""
                : "; irpkit does not know "
                    + unknownTitles()
                    + "; say which is which with --column NAME=HEADING"));
  }

  public String unknownTitles() {
    return unknown.stream().limit(MOST_LISTED).map(this::title).collect(Collectors.joining(", "))
        + (unknown.size() > MOST_LISTED ? " and " + (unknown.size() - MOST_LISTED) + " more" : "");
  }

  public InputException error(String cause) {
    return row.error(cause);
  }

  private void place(int position, boolean chosen, Map<C, Integer> rivals) {
    Heading heading = heading(position);
    Vocabulary.Meaning<C> meaning = vocabulary.meaning(heading.stem()).orElse(null);
    unknown.add(position);
    if (meaning == null) {
      return;
    }
    C column = meaning.column().withUnit(heading.unit());
    // Of a stock in litres and the same in per cent, the litres are the more exact.
    int rank = chosen ? CHOSEN : 2 * meaning.rank() + (heading.unit().is(Unit.Kind.SHARE) ? 1 : 0);
    int best = ranks.getOrDefault(column, Integer.MAX_VALUE);
    if (rank < best) {
      release(column);
      rivals.remove(column);
      positions.put(column, position);
      ranks.put(column, rank);
      claim(position);
    } else if (rank == best) {
      rivals.putIfAbsent(column, position);
    }
  }

  private static Optional<TableRow> unitRow(Header header) {
    for (TableRow next : header.rows()) {
      List<Unit> units =
          next.cells().stream().limit(FileLimits.SITE_TABLE_COLUMNS).map(Unit::parse).toList();
      // A single word is more likely a depot's name, unless it stands further right.
      boolean isUnits =
          units.stream().allMatch(Unit::isUnderstood)
              && next.cells().stream().noneMatch(cell -> cell.matches("\\d.*"))
              && units.stream().skip(2).anyMatch(unit -> !unit.isEmpty());
      return isUnits ? Optional.of(next) : Optional.empty();
    }
    return Optional.empty();
  }
}
