package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;

/**
 * The undirected, vehicle-indexed model in Archetti, Zhang, Mardaneh and Kulkarni, "A Heuristic
 * Algorithm for the Inventory Routing Problem with Logistic Ratio". Subtour rows are left to
 * separation. To break symmetry, vehicles drive in the order of their lowest customers. A day's
 * symmetry rows leave the model once the caller's rows, bounds or objective tell that day's
 * vehicles apart. It has O(n² K T) variables.
 */
public final class ArchettiFormulation extends VehicleIndexedFormulation {
  /** Throws {@link UnsupportedInstanceException} if the distances are asymmetric. */
  public ArchettiFormulation(Instance instance) {
    super(requireSymmetric(instance), false, Feature.VARIANTS);
    for (int day = 0; vehicles() > 1 && day < instance.days(); day++) {
      breakSymmetry(day);
    }
    finish();
  }

  private static Instance requireSymmetric(Instance instance) {
    // Closed roads may be what makes them asymmetric, so rules are named first.
    if (!instance.isSymmetric() && Feature.beyond(Feature.VARIANTS, instance).isEmpty()) {
      throw new UnsupportedInstanceException(
          "archetti is undirected, and these distances are asymmetric; use vehicle-flow or two-index");
    }
    return instance;
  }

  private void breakSymmetry(int day) {
    List<Row> rows = new ArrayList<>();
    for (int vehicle = 1; vehicle < vehicles(); vehicle++) {
      int previous = vehicle - 1;
      for (int site = 0; site <= instance().customers(); site++) {
        Expression earlier =
            site == Instance.SUPPLIER
                ? visit(site, previous, day)
                : Expression.sum(1, site, lower -> visit(lower, previous, day));
        rows.add(
            mip()
                .addRow(
                    vehicleLabel("symmetry", site, vehicle, day),
                    visit(site, vehicle, day).atMost(earlier)));
      }
    }
    List<List<Variable>> counterparts = new ArrayList<>();
    for (int index = 0; index <= instance().customers(); index++) {
      int site = index;
      counterparts.add(perVehicle(vehicle -> visit(site, vehicle, day)));
      if (site != Instance.SUPPLIER) {
        counterparts.add(perVehicle(vehicle -> quantity(site, vehicle, day)));
      }
      IntStream.range(0, site)
          .forEach(from -> counterparts.add(perVehicle(vehicle -> trip(from, site, vehicle, day))));
    }
    mip().declareSymmetryRows(rows, counterparts);
  }

  private List<Variable> perVehicle(IntFunction<Variable> variable) {
    return IntStream.range(0, vehicles()).mapToObj(variable).toList();
  }

  @Override
  public String name() {
    return "archetti";
  }

  @Override
  public boolean isComplete() {
    return false;
  }
}
