package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.cut.Separator;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.RowGenerator;

/** A formulation's missing rows and its cut families, as a MIP solver asks for them. */
final class FormulationRows implements RowGenerator {
  /** The built-in families are separated at one depth in so many. Set by judgement, not tuned. */
  private static final int DEPTH_STEP = 5;

  /** Writing a cut out takes O(trips). Set by judgement, not tuned. */
  private static final int MOST_CUTS_PER_FAMILY = 100;

  /** A check that the clock cut short would let a wrong solution pass. */
  private final Deadline never = Budget.seconds(Double.POSITIVE_INFINITY).start();

  private final Formulation model;
  private final List<Separator> builtIn = new ArrayList<>();
  private final List<Separator> own = new ArrayList<>();
  private long lazyRows;

  FormulationRows(Formulation model, List<CutFamily> families) {
    this.model = model;
    for (CutFamily family : families) {
      (CutLoop.isBuiltIn(family) ? builtIn : own).add(family.separatorFor(model));
    }
  }

  @Override
  public synchronized List<Constraint> lazyRows(Assignment whole) {
    List<Cut> cuts = new ArrayList<>(model.cutsAgainst(whole));
    own.forEach(separator -> cuts.addAll(separator.separate(whole, never)));
    List<Constraint> rows =
        cuts.stream().map(this::row).filter(row -> row.isViolatedBy(whole)).toList();
    lazyRows += rows.size();
    return rows;
  }

  @Override
  public synchronized List<Constraint> userCuts(Assignment point, int depth, Deadline deadline) {
    List<Separator> due = new ArrayList<>(own);
    if (depth % DEPTH_STEP == 0) {
      due.addAll(builtIn);
    }
    return due.stream()
        .flatMap(
            separator ->
                separator.separate(point, deadline).stream()
                    .map(this::row)
                    .filter(row -> row.isViolatedBy(point))
                    .limit(MOST_CUTS_PER_FAMILY))
        .toList();
  }

  @Override
  public boolean keepsSymmetry() {
    return own.isEmpty();
  }

  /** How many violated rows have been found at whole points. */
  synchronized long lazyRowCount() {
    return lazyRows;
  }

  private Constraint row(Cut cut) {
    return model.expand(cut).atLeast(0);
  }
}
