package org.irpkit.cli.internal;

import java.nio.file.Path;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which {@code irp export} and {@code irp import} arrive at the same model. */
public final class ModelChoice {
  @Option(
      names = "--formulation",
      required = true,
      paramLabel = "NAME",
      description =
          "vehicle-flow or path-flow, which are complete; archetti, two-index or rirp, which are relaxations.")
  private FormulationName formulation;

  @Option(
      names = "--pool",
      paramLabel = "POOL",
      description =
          "The routes of path-flow, from irp pool or an exported .routes.csv (default: all routes, for up to 12 customers).")
  private @Nullable Path poolFile;

  FormulationName name() {
    return formulation;
  }

  @Nullable Path poolFile() {
    return poolFile;
  }

  /** The initial plan's routes join the pool's. */
  Formulation build(Instance instance, @Nullable Plan initial) {
    if (poolFile == null) {
      return formulation.build(instance);
    }
    if (formulation != FormulationName.PATH_FLOW) {
      throw new IllegalArgumentException("--pool goes only with --formulation path-flow");
    }
    return new PathFlowFormulation(instance, RouteTable.routes(poolFile, instance, initial));
  }
}
