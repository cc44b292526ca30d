package org.irpkit.model.mip;

import java.io.IOException;

/**
 * File formats that other solvers read. Solvers disagree on how a file states the objective's
 * constant, so it is the cost of an extra variable, {@code _constant}, that is fixed at 1.
 */
public enum MipFormat {
  /** Free MPS. */
  MPS,
  /** CPLEX's LP format. A row with two different sides becomes two rows. */
  LP;

  static final String OBJECTIVE = "_objective";
  static final String CONSTANT = "_constant";

  /**
   * What a variable or a row is called in a file of this format, and so in a solver's solution. It
   * is the name itself, unless readers would take that for a keyword or find it too long. Then an
   * underscore goes before it, and a digest replaces the end of a long name.
   */
  public String nameInFile(String name) {
    return (this == MPS ? FileNames.MPS : FileNames.LP).of(name);
  }

  /** Writes a model, under a comment of any number of lines. See {@link #nameInFile}. */
  public void write(Mip mip, String comment, Appendable out) throws IOException {
    for (String line : comment.lines().toList()) {
      out.append(this == MPS ? "* " : "\\ ").append(line).append('\n');
    }
    if (this == MPS) {
      new MpsWriter(mip, out).write();
    } else {
      new LpWriter(mip, out).write();
    }
  }

  /** The shortest text that reads back as the same number. */
  static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
