package org.irpkit.instances.internal;

import java.util.Optional;
import java.util.regex.Pattern;
import org.irpkit.model.internal.Spelling;

/** What a spreadsheet's formula leaves in its cell when it has no value. */
public final class Formulas {
  /** Stands for a formula that the program which wrote the workbook did not work out. */
  public static final String NOT_CALCULATED = "#UNCALCULATED!";

  private static final Pattern ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]{3,12}[!?])");

  private Formulas() {}

  /** The end of a sentence about a cell, if it holds a formula's error. */
  public static Optional<String> fault(String cell) {
    if (cell.equals(NOT_CALCULATED)) {
      return Optional.of(
          "is a formula whose value the workbook does not hold; open it in a spreadsheet, recalculate and save it");
    }
    return cell.startsWith("#") && ERROR.matcher(cell).matches()
        ? Optional.of("is the error " + Spelling.quote(cell) + " of a formula")
        : Optional.empty();
  }
}
