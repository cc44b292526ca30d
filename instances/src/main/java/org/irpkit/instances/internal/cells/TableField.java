package org.irpkit.instances.internal.cells;

import java.util.List;
import java.util.Locale;

/** A column that a kind of table may have. Enums list them. */
public interface TableField<C> {
  /** The constant's name. */
  String name();

  /** The heading that we write. It counts before any other. */
  default String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Other headings that mean this and nothing else. Two of them in one table are an error. */
  List<String> synonyms();

  /** Headings that mean this where no better one does, the likeliest first. */
  List<String> lastResorts();

  /** The column that a heading of this one stands for when it has such a unit. */
  C withUnit(Unit unit);

  /** A list of headings from the way that the enums write it. */
  static List<String> split(String headings) {
    return headings.isEmpty() ? List.of() : List.of(headings.split(", ", -1));
  }
}
