package org.irpkit.model.mip;

import java.io.IOException;

/** File formats for a MIP start, to go with a model in a {@link MipFormat}. */
public enum StartFormat {
  /** Gurobi's MST: a line of name and value for each variable. */
  MST,
  /**
   * MIPLIB's solution format, which HiGHS and SCIP read: the same under a line for the objective.
   */
  SOL;

  /** Writes a start for a model in {@link MipFormat#MPS}. */
  public void write(Mip mip, Assignment start, Appendable out) throws IOException {
    write(mip, MipFormat.MPS, start, out);
  }

  /** Writes a start under the names that the model's file has: {@link MipFormat#nameInFile}. */
  public void write(Mip mip, MipFormat model, Assignment start, Appendable out) throws IOException {
    out.append(this == MST ? "# MIP start of objective " : "=obj= ");
    out.append(MipFormat.number(start.value(mip.objective()))).append('\n');
    for (Variable variable : mip.variables()) {
      out.append(model.nameInFile(variable.name()))
          .append(' ')
          .append(MipFormat.number(start.value(variable)))
          .append('\n');
    }
    out.append(MipFormat.CONSTANT).append(" 1\n");
  }
}
