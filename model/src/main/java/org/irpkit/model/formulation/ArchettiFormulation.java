package org.irpkit.model.formulation;

import org.irpkit.model.Instance;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.mip.Expression;

/**
 * The undirected, vehicle-indexed model in Archetti, Zhang, Mardaneh and Kulkarni, "A Heuristic
 * Algorithm for the Inventory Routing Problem with Logistic Ratio". Subtour rows are left to
 * separation. To break symmetry, vehicles drive in the order of their lowest customers. It has O(n²
 * K T) variables.
 */
public final class ArchettiFormulation extends VehicleIndexedFormulation {
  /** Throws {@link UnsupportedInstanceException} if the distances are asymmetric. */
  public ArchettiFormulation(Instance instance) {
    super(requireSymmetric(instance), false);
    for (int day = 0; day < instance.days(); day++) {
      for (int vehicle = 1; vehicle < vehicles(); vehicle++) {
        breakSymmetry(vehicle, day);
      }
    }
  }

  private static Instance requireSymmetric(Instance instance) {
    if (!instance.isSymmetric()) {
      throw new UnsupportedInstanceException(
          "archetti is undirected, and these distances are asymmetric; use vehicle-flow or two-index");
    }
    return instance;
  }

  private void breakSymmetry(int vehicle, int day) {
    for (int site = 0; site <= instance().customers(); site++) {
      Expression earlier =
          site == Instance.SUPPLIER
              ? visit(site, vehicle - 1, day)
              : Expression.sum(1, site, lower -> visit(lower, vehicle - 1, day));
      mip()
          .addRow(
              vehicleLabel("symmetry", site, vehicle, day),
              visit(site, vehicle, day).atMost(earlier));
    }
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
