package org.irpkit.instances.internal.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.irpkit.model.internal.Spelling;

/** The headings that one kind of table knows. Immutable. */
public final class Vocabulary<C extends TableField<C>> {
  static final int OWN_NAME = 0;
  static final int SYNONYM = 1;

  /** A heading's column, and how well it fits: the lower the rank, the better. */
  record Meaning<C>(C column, int rank) {}

  private final List<C> columns;
  private final Function<String, Optional<C>> unlisted;
  private final Map<String, Meaning<C>> meanings = new HashMap<>();

  public Vocabulary(C[] columns) {
    this(columns, stem -> Optional.empty());
  }

  /** With a reader for the headings that are in no list, which count after all that are. */
  public Vocabulary(C[] columns, Function<String, Optional<C>> unlisted) {
    this.unlisted = unlisted;
    this.columns = List.of(columns);
    for (C column : columns) {
      add(column.heading(), column, OWN_NAME);
      column.synonyms().forEach(synonym -> add(synonym, column, SYNONYM));
      List<String> rest = column.lastResorts();
      for (int index = 0; index < rest.size(); index++) {
        add(rest.get(index), column, SYNONYM + 1 + index);
      }
    }
  }

  public List<C> columns() {
    return columns;
  }

  public boolean knows(String stem) {
    return meaning(stem).isPresent();
  }

  /** The column that a heading without its unit names. */
  public Optional<C> column(String stem) {
    return meaning(stem).map(Meaning::column);
  }

  Optional<Meaning<C>> meaning(String stem) {
    return Optional.ofNullable(meanings.get(Spelling.key(stem)))
        .or(() -> unlisted.apply(stem).map(column -> new Meaning<>(column, meanings.size())));
  }

  /** The lists are in plain lower case, which spares each start hundreds of regular expressions. */
  private void add(String heading, C column, int rank) {
    if (meanings.put(heading.replace(" ", "").replace("_", ""), new Meaning<>(column, rank))
        != null) {
      throw new IllegalStateException(heading + " has two meanings");
    }
  }
}
