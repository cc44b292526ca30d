package org.irpkit.instances.internal;

/** The largest files that are read. They keep a reader within a 256 MB heap. */
public final class FileLimits {
  public static final int BYTES = 32 << 20;

  /** One row of a table, or one line of a plan. */
  public static final int ROW_CHARACTERS = 1 << 20;

  public static final int LINES = 2_000_000;

  public static final int JSON_DEPTH = 32;

  /** JSON objects, lists and single values. A list of numbers counts as one. */
  public static final int JSON_VALUES = 1_000_000;

  /** Numbers in all of a JSON file's lists. */
  public static final int JSON_NUMBERS = 8_000_000;

  /** Rows and columns of a distance matrix. */
  public static final int MATRIX_SITES = 2_500;

  /** Routes and stops in a plan file. */
  public static final int PLAN_ENTRIES = 1_000_000;

  private FileLimits() {}
}
