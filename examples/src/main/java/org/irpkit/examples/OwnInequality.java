package org.irpkit.examples;

import java.nio.file.Path;
import java.util.List;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.bound.CuttingPlanes;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Expression;

/** Prints an instance's LP bound before and after an inequality of one's own. */
public final class OwnInequality {
  private OwnInequality() {}

  /** Takes the instance file. */
  public static void main(String[] arguments) {
    Instance instance = InstanceFiles.read(Path.of(arguments[0]));
    CuttingPlanes loop = new CuttingPlanes(MipSolvers.highs()).withFamilies(List.of());
    Formulation model = new TwoIndexFormulation(instance);
    System.out.printf("before: %.2f%n", loop.bound(model, Budget.seconds(30)).value());
    // A customer is visited by the day on which its initial stock runs out.
    for (int customer = 1; customer <= instance.customers(); customer++) {
      long stock = instance.initialLevel(customer);
      Expression visits = Expression.of(0);
      for (int day = 0; day < instance.days(); day++) {
        stock -= instance.demand(customer, day);
        visits = visits.plus(model.visit(customer, day));
        model.mip().addRow(visits.atLeast(stock < instance.minimumLevel(customer) ? 1 : 0));
      }
    }
    System.out.printf("after: %.2f%n", loop.bound(model, Budget.seconds(30)).value());
  }
}
