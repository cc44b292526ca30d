package org.irpkit.instances.internal;

import java.nio.file.Path;

/** The largest files that are read. They keep a reader within a 256 MB heap. */
public final class FileLimits {
  public static final int BYTES = 32 << 20;

  /** All parts of a workbook, unpacked. That holds a matrix of about 1,600 sites. */
  public static final int WORKBOOK_BYTES = 128 << 20;

  /** The files inside a workbook. */
  public static final int WORKBOOK_PARTS = 10_000;

  /** A workbook's distinct texts, styles, sheets and shared formulas together. */
  public static final int WORKBOOK_ITEMS = 1_000_000;

  /** One row of a table, or one line of a plan. */
  public static final int ROW_CHARACTERS = 1 << 20;

  public static final int LINES = 500_000;

  public static final int SITE_TABLE_COLUMNS = 2_100;

  public static final int JSON_DEPTH = 32;

  /** Keys in one JSON object. */
  public static final int JSON_KEYS = 20_000;

  /** JSON objects, lists and single values. A list of numbers counts as one. */
  public static final int JSON_VALUES = 1_000_000;

  /** Numbers in all of a JSON file's lists. */
  public static final int JSON_NUMBERS = 6_000_000;

  /** Rows and columns of a distance matrix. */
  public static final int MATRIX_SITES = 2_001;

  /** Routes and stops in a plan file. */
  public static final int PLAN_ENTRIES = 250_000;

  private FileLimits() {}

  /** Writes a file atomically, unless it would be too large to read again. */
  public static void writeReadable(Path path, String text) {
    if (text.length() > BYTES) {
      throw new IllegalArgumentException(
          path + " would be larger than the " + (BYTES >> 20) + " MiB that can be read");
    }
    AtomicFile.write(path, text);
  }
}
