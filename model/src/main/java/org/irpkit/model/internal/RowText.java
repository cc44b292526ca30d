package org.irpkit.model.internal;

import org.irpkit.model.mip.Constraint;

/** A row by its content, to tell whether a solver has been given it before. */
public record RowText(String terms, double lower, double upper) {
  public static RowText of(Constraint row) {
    return new RowText(row.terms().toString(), row.lower(), row.upper());
  }
}
