package org.irpkit.model.mip;

import java.io.IOException;
import java.util.regex.Pattern;

/** Writes {@link MipFormat#LP}. */
record LpWriter(Mip mip, Appendable out) {
  private static final int TERMS_PER_LINE = 6;
  private static final Pattern RESERVED =
      Pattern.compile(
          "(inf|nan).*|e\\d*|(min|max)(imize|imum)?|st|subject|such|bounds?|free|gen(erals?)?|integers?|bin(ary|aries)?|semis?|sos|end",
          Pattern.CASE_INSENSITIVE);

  void write() throws IOException {
    out.append("Minimize\n " + MipFormat.OBJECTIVE + ":");
    // Every variable is listed, so that the reader numbers them as the model does.
    double[] costs = mip.costs();
    for (Variable variable : mip.variables()) {
      term(variable.index(), costs[variable.index()], allowed(variable.name()));
    }
    term(costs.length, mip.objective().constant(), MipFormat.CONSTANT);
    out.append("\nSubject To\n");
    for (Row row : mip.rows()) {
      writeRow(allowed(row.name()), row.constraint());
    }
    out.append("Bounds\n");
    for (Variable variable : mip.variables()) {
      out.append(
          " "
              + bound(mip.lowerBound(variable))
              + " <= "
              + variable
              + " <= "
              + bound(mip.upperBound(variable))
              + "\n");
    }
    out.append(" " + MipFormat.CONSTANT + " = 1\n");
    out.append(mip.hasIntegers() ? "Generals\n" : "");
    for (Variable variable : mip.variables()) {
      if (mip.domain(variable) == Domain.INTEGER) {
        out.append(" " + variable + "\n");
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
      term(term, terms.coefficient(term), terms.variable(term).name());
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

  private static String allowed(String name) {
    if (RESERVED.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "the LP format reserves the name " + name + "; rename it, or write MPS");
    }
    return name;
  }
}
