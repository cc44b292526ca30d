package org.irpkit.model.cut;

import java.util.List;
import java.util.function.Function;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.Constraint;

/** A family that is small enough to list. It can be added whole, or separated by inspection. */
public record Inequalities(String name, Function<Formulation, List<Constraint>> rows)
    implements CutFamily {
  /** Adds every row to the model's MIP. */
  public void addTo(Formulation model) {
    rows.apply(model).forEach(model.mip()::addRow);
  }

  @Override
  public Separator separatorFor(Formulation model) {
    List<Cut> all = rows.apply(model).stream().flatMap(row -> Cut.of(row).stream()).toList();
    return (point, deadline) ->
        all.stream().filter(cut -> point.value(cut.terms()) < -1e-6).toList();
  }
}
