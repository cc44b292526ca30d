package org.irpkit.cli.internal;

/** What the process tells a script. */
public final class ExitStatus {
  public static final int SUCCESS = 0;

  /** No feasible plan, or a plan that fails the check. */
  public static final int NO_PLAN = 1;

  /** Wrong usage, unreadable input or unwritable output. */
  public static final int USAGE = 2;

  /** A fault in irpkit itself. */
  public static final int BUG = 3;

  private ExitStatus() {}
}
