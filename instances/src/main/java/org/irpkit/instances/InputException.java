package org.irpkit.instances;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.irpkit.model.internal.Spelling;

/** A file that cannot be read. The message gives its name, the line if one is at fault, and why. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;

  /** A fault of the file as a whole. */
  public InputException(Path file, String cause) {
    this(file, 0, cause);
  }

  /** A fault on a line, counted from 1. */
  public InputException(Path file, int line, String cause) {
    super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
    this.file = file.toString();
    this.line = line;
  }

  /** A fault in a sheet of a workbook, on a row counted from 1, or 0 for the whole sheet. */
  public InputException(Path file, String sheet, int row, String cause) {
    super(
        file + ", sheet " + Spelling.quote(sheet) + (row > 0 ? ", row " + row : "") + ": " + cause);
    this.file = file.toString();
    this.line = row;
  }

  public Path file() {
    return Path.of(file);
  }

  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }
}
