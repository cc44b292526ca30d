package org.irpkit.instances.network;

import java.math.BigDecimal;
import java.util.function.Function;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.model.Limits;
import org.irpkit.model.network.NetworkLimits;

/** Reads a table's cells within the network's limits, so that an error can name the line. */
final class Cells {
  private Cells() {}

  static int quantity(TableRow row, int column, String what) {
    return (int) row.whole(column, what, 0, NetworkLimits.QUANTITY);
  }

  /** A price, a distance or a duration. */
  static double amount(TableRow row, int column, String what) {
    double value = row.number(column, what);
    if (value < 0 || value > Limits.COST) {
      throw row.error(
          what + " must be from 0 to " + Limits.COST + ", not " + Decimals.brief(value));
    }
    return value;
  }

  static double length(TableRow row, int column, String what) {
    return length(row.number(column, what), cause -> row.error(what + " " + cause));
  }

  static double vehicleLength(TableRow row, int column, String what) {
    double length = length(row, column, what);
    if (length == 0) {
      throw row.error(what + " must be above 0");
    }
    return length;
  }

  /** A length, without the noise that a spreadsheet leaves in the last digits. */
  static double length(double value, Function<String, InputException> error) {
    BigDecimal length = Decimals.of(value).stripTrailingZeros();
    if (value < 0 || value > NetworkLimits.MEASURE || length.scale() > NetworkLimits.DECIMALS) {
      throw error.apply(
          "must be from 0 to "
              + NetworkLimits.MEASURE
              + ", with at most "
              + NetworkLimits.DECIMALS
              + " decimals, not "
              + Decimals.brief(value));
    }
    return length.doubleValue();
  }
}
