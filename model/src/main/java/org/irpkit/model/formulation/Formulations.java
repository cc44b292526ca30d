package org.irpkit.model.formulation;

import java.util.List;
import org.irpkit.model.Instance;

/** The built-in formulations by name. docs/formulations.md states each in mathematics. */
public final class Formulations {
  private Formulations() {}

  /** As {@code --formulation} spells them. */
  public static List<String> names() {
    return List.of("two-index", "archetti", "vehicle-flow", "path-flow", "rirp");
  }

  /**
   * Builds one. Path-flow is over all routes.
   *
   * @throws IllegalArgumentException listing the names, if there is no such formulation
   */
  public static Formulation build(String name, Instance instance) {
    return switch (name) {
      case "two-index" -> new TwoIndexFormulation(instance);
      case "archetti" -> new ArchettiFormulation(instance);
      case "vehicle-flow" -> new VehicleFlowFormulation(instance);
      case "path-flow" -> PathFlowFormulation.overAllRoutes(instance);
      case "rirp" -> new RirpFormulation(instance);
      default ->
          throw new IllegalArgumentException(
              "there is no formulation '" + name + "'; choose from " + String.join(", ", names()));
    };
  }
}
