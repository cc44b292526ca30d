package org.irpkit.model.mip;

import java.io.IOException;
import java.util.List;

/** Writes {@link MipFormat#LP}. */
final class LpWriter {
  private static final int TERMS_PER_LINE = 6;

  private final Mip mip;
  private final Appendable out;
  private final List<String> columns;

  LpWriter(Mip mip, Appendable out) {
    this.mip = mip;
    this.out = out;
    columns = mip.variables().stream().map(Variable::name).map(MipFormat.LP::nameInFile).toList();
  }

  void write() throws IOException {
    out.append("Minimize\n " + MipFormat.OBJECTIVE + ":");
    // Every variable is listed, so that the reader numbers them as the model does.
    double[] costs = mip.costs();
    for (Variable variable : mip.variables()) {
      term(variable.index(), costs[variable.index()], name(variable));
    }
    term(costs.length, mip.objective().constant(), MipFormat.CONSTANT);
    out.append("\nSubject To\n");
    for (Row row : mip.rows()) {
      writeRow(MipFormat.LP.nameInFile(row.name()), row.constraint());
    }
    out.append("Bounds\n");
    for (Variable variable : mip.variables()) {
      out.append(
          " "
              + bound(mip.lowerBound(variable))
              + " <= "
              + name(variable)
              + " <= "
              + bound(mip.upperBound(variable))
              + "\n");
    }
    out.append(" " + MipFormat.CONSTANT + " = 1\n");
    out.append(mip.hasIntegers() ? "Generals\n" : "");
    for (Variable variable : mip.variables()) {
      if (mip.domain(variable) == Domain.INTEGER) {
        out.append(" " + name(variable) + "\n");
      }
    }
    out.append("End\n");
  }

  private void writeRow(String name, Constraint row) throws IOException {
    if (row.lower() == row.upper()) {
      writeSide(name, row.terms(), " = ", row.lower());
      return;
    }
    if (Double.isFinite(row.lower())) {
      writeSide(name, row.terms(), " >= ", row.lower());
    }
    if (Double.isFinite(row.upper())) {
      writeSide(
          Double.isFinite(row.lower()) ? name + ".upper" : name, row.terms(), " <= ", row.upper());
    }
  }

  private void writeSide(String name, Expression terms, String relation, double side)
      throws IOException {
    out.append(' ').append(name).append(':');
    for (int term = 0; term < terms.size(); term++) {
      term(term, terms.coefficient(term), name(terms.variable(term)));
    }
    if (terms.size() == 0) {
      term(0, 0, MipFormat.CONSTANT);
    }
    out.append(relation).append(MipFormat.number(side)).append('\n');
  }

  private void term(int position, double coefficient, String name) throws IOException {
    out.append(position > 0 && position % TERMS_PER_LINE == 0 ? "\n  " : "");
    out.append(coefficient < 0 ? " - " : " + ")
        .append(MipFormat.number(Math.abs(coefficient)))
        .append(' ')
        .append(name);
  }

  private static String bound(double value) {
    return Double.isFinite(value) ? MipFormat.number(value) : value < 0 ? "-inf" : "+inf";
  }

  private String name(Variable variable) {
    return columns.get(variable.index());
  }
}
