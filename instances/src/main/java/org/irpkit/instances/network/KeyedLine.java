package org.irpkit.instances.network;

import java.util.BitSet;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.model.internal.Spelling;

/** Walks along a line of the Renault formats, in which a key stands before each value. */
final class KeyedLine {
  private final TableRow row;
  private int column;

  KeyedLine(TableRow row) {
    this.row = row;
  }

  boolean isAt(String key) {
    return row.text(column).equalsIgnoreCase(key);
  }

  /** Passes a key, which must come next. */
  void key(String key) {
    if (!isAt(key)) {
      String found = column < row.size() ? Spelling.quote(row.text(column)) : "the line's end";
      throw error("expected '" + key + "' as word " + (column + 1) + ", not " + found);
    }
    column++;
  }

  int whole(String key, String what, int least, int most) {
    key(key);
    return (int) row.whole(column++, what, least, most);
  }

  /** One of so many numbers from 0. */
  int index(String key, String what, int count) {
    return whole(key, what, 0, count - 1);
  }

  /** An index that may occur only once among those seen. */
  int freshIndex(String key, String what, int count, BitSet seen) {
    int index = index(key, what, count);
    if (seen.get(index)) {
      throw error(what + " " + index + " is given twice");
    }
    seen.set(index);
    return index;
  }

  int quantity(String key, String what) {
    key(key);
    return Cells.quantity(row, column++, what);
  }

  double amount(String key, String what) {
    key(key);
    return Cells.amount(row, column++, what);
  }

  double length(String key, String what) {
    key(key);
    return Cells.length(row, column++, what);
  }

  double vehicleLength(String key, String what) {
    key(key);
    return Cells.vehicleLength(row, column++, what);
  }

  /** A number with no key of its own. */
  double number(String what) {
    return row.number(column++, what);
  }

  void end() {
    if (column < row.size()) {
      throw error("expected the line's end, not " + Spelling.quote(row.text(column)));
    }
  }

  InputException error(String cause) {
    return row.error(cause);
  }
}
