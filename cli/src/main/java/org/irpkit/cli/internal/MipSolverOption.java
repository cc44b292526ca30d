package org.irpkit.cli.internal;

import picocli.CommandLine.Option;

/** {@code --mip-solver}. */
public final class MipSolverOption {
  /** The solvers on offer. */
  public enum Name {
    HIGHS,
    SCIP,
    CBC,
    CP_SAT
  }

  @Option(
      names = "--mip-solver",
      paramLabel = "NAME",
      description = "highs (default), scip, cbc or cp-sat.")
  private Name name = Name.HIGHS;

  public Name name() {
    return name;
  }
}
