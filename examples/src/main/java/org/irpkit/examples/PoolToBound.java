package org.irpkit.examples;

import java.nio.file.Path;
import org.irpkit.heuristics.HybridGeneticSearch;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.bound.Bound;
import org.irpkit.matheuristic.bound.CuttingPlanes;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Result;
import org.irpkit.model.RoutePool;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.cut.CoelhoLaporte;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;

/** Pools the routes of HGS-IRP, recombines them in the path-flow MIP, and bounds the optimum. */
public final class PoolToBound {
  private PoolToBound() {}

  /** Takes the instance file. */
  public static void main(String[] arguments) {
    Instance instance = InstanceFiles.read(Path.of(arguments[0]));
    MipSolver highs = MipSolvers.highs();

    RoutePool pool = new RoutePool(instance, 100);
    Result bred =
        new HybridGeneticSearch()
            .solve(instance, Budget.iterations(200), SolveOptions.DEFAULT.withPool(pool));
    System.out.printf("hgs: %.2f%n", bred.objective());

    PathFlowFormulation model = new PathFlowFormulation(instance, pool);
    CoelhoLaporte.all().addTo(model);
    MipResult solved = highs.solve(model.mip(), model.startFrom(bred.plan()), Budget.seconds(20));
    Plan plan = model.planFrom(solved.solution()).orElseThrow();
    System.out.printf("path-flow: %.2f%n", Checker.check(instance, plan).costs().objective());

    // The MIP's own bound holds only for the pool's routes. This one holds for every plan.
    Bound bound = new CuttingPlanes(highs).bound(instance, Budget.seconds(20));
    System.out.printf("lower bound: %.2f%n", bound.value());
  }
}
