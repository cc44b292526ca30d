package org.irpkit.model.mip;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Writes {@link MipFormat#MPS}. */
record MpsWriter(Mip mip, Appendable out) {
  void write() throws IOException {
    // The word FREE is how CBC learns that the fields are not in fixed columns.
    out.append("NAME irpkit FREE\nROWS\n");
    line("N", MipFormat.OBJECTIVE);
    for (Row row : mip.rows()) {
      Constraint sides = row.constraint();
      line(
          sides.lower() == sides.upper() ? "E" : Double.isFinite(sides.lower()) ? "G" : "L",
          name(row.name()));
    }
    writeColumns();
    out.append("RHS\n");
    for (Row row : mip.rows()) {
      Constraint sides = row.constraint();
      double side = Double.isFinite(sides.lower()) ? sides.lower() : sides.upper();
      if (side != 0) {
        line("RHS", name(row.name()), MipFormat.number(side));
      }
    }
    out.append("RANGES\n");
    for (Row row : mip.rows()) {
      double range = row.constraint().upper() - row.constraint().lower();
      if (range > 0 && Double.isFinite(range)) {
        line("RANGE", name(row.name()), MipFormat.number(range));
      }
    }
    writeBounds();
    out.append("ENDATA\n");
  }

  private void writeColumns() throws IOException {
    int count = mip.variables().size();
    List<IntArrayList> rows = Stream.generate(IntArrayList::new).limit(count).toList();
    List<DoubleArrayList> values = Stream.generate(DoubleArrayList::new).limit(count).toList();
    for (int row = 0; row < mip.rows().size(); row++) {
      Expression terms = mip.rows().get(row).constraint().terms();
      for (int term = 0; term < terms.size(); term++) {
        rows.get(terms.variable(term).index()).add(row);
        values.get(terms.variable(term).index()).add(terms.coefficient(term));
      }
    }
    List<String> rowNames = mip.rows().stream().map(row -> name(row.name())).toList();
    out.append("COLUMNS\n");
    double[] costs = mip.costs();
    boolean integer = false;
    for (Variable variable : mip.variables()) {
      if (integer != (mip.domain(variable) == Domain.INTEGER)) {
        integer = !integer;
        line("_marker", "'MARKER'", integer ? "'INTORG'" : "'INTEND'");
      }
      int index = variable.index();
      String column = name(variable.name());
      line(column, MipFormat.OBJECTIVE, MipFormat.number(costs[index]));
      for (int entry = 0; entry < rows.get(index).size(); entry++) {
        line(
            column,
            rowNames.get(rows.get(index).getInt(entry)),
            MipFormat.number(values.get(index).getDouble(entry)));
      }
    }
    if (integer) {
      line("_marker", "'MARKER'", "'INTEND'");
    }
    line(MipFormat.CONSTANT, MipFormat.OBJECTIVE, MipFormat.number(mip.objective().constant()));
  }

  /** States both bounds, because readers differ in their defaults for integers. */
  private void writeBounds() throws IOException {
    out.append("BOUNDS\n");
    for (Variable variable : mip.variables()) {
      bound(variable, mip.lowerBound(variable), "LO", "MI");
      bound(variable, mip.upperBound(variable), "UP", "PL");
    }
    line("FX", "BOUND", MipFormat.CONSTANT, "1");
  }

  private void bound(Variable variable, double value, String finite, String infinite)
      throws IOException {
    if (Double.isFinite(value)) {
      line(finite, "BOUND", name(variable.name()), MipFormat.number(value));
    } else {
      line(infinite, "BOUND", name(variable.name()));
    }
  }

  private static String name(String name) {
    return MipFormat.MPS.nameInFile(name);
  }

  private void line(String... fields) throws IOException {
    out.append(' ').append(String.join(" ", fields)).append('\n');
  }
}
