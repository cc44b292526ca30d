package org.irpkit.lp;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.model.Deadline;
import org.irpkit.model.internal.ScaledMip;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.RowGenerator;

/** A generator as the solver sees it: points go to the model's units, and rows come back. */
final class ScaledRows implements RowGenerator {
  private final Mip original;
  private final ScaledMip scaled;
  private final RowGenerator generator;
  private final List<Constraint> lazy = new ArrayList<>();

  ScaledRows(Mip original, ScaledMip scaled, RowGenerator generator) {
    this.original = original;
    this.scaled = scaled;
    this.generator = generator;
  }

  @Override
  public List<Constraint> lazyRows(Assignment whole) {
    Assignment point = scaled.original(whole);
    List<Constraint> rows = violated(generator.lazyRows(point), point);
    lazy.addAll(rows);
    return rows;
  }

  @Override
  public List<Constraint> userCuts(Assignment fractional, int depth, Deadline deadline) {
    Assignment point = scaled.original(fractional);
    return violated(generator.userCuts(point, depth, deadline), point);
  }

  /** The lazy rows so far, in the solver's units. */
  List<Constraint> given() {
    return lazy;
  }

  private List<Constraint> violated(List<Constraint> rows, Assignment point) {
    rows.forEach(row -> requireOwn(row.terms()));
    return rows.stream().filter(row -> row.isViolatedBy(point)).map(scaled::scaled).toList();
  }

  private void requireOwn(Expression terms) {
    for (int term = 0; term < terms.size(); term++) {
      // Throws for a variable of another model.
      original.domain(terms.variable(term));
    }
  }
}
