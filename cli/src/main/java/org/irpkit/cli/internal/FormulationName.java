package org.irpkit.cli.internal;

import org.irpkit.model.Instance;
import org.irpkit.model.formulation.ArchettiFormulation;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.irpkit.model.formulation.RirpFormulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.formulation.VehicleFlowFormulation;

/** The values of {@code --formulation}. */
public enum FormulationName {
  TWO_INDEX,
  ARCHETTI,
  VEHICLE_FLOW,
  PATH_FLOW,
  RIRP;

  /** Path-flow is built over all routes. */
  Formulation build(Instance instance) {
    return switch (this) {
      case TWO_INDEX -> new TwoIndexFormulation(instance);
      case ARCHETTI -> new ArchettiFormulation(instance);
      case VEHICLE_FLOW -> new VehicleFlowFormulation(instance);
      case PATH_FLOW -> PathFlowFormulation.overAllRoutes(instance);
      case RIRP -> new RirpFormulation(instance);
    };
  }
}
