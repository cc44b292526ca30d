package org.irpkit.examples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.bound.BranchAndCut;
import org.irpkit.model.Budget;
import org.irpkit.model.Outcome;
import org.irpkit.model.cut.Inequalities;
import org.irpkit.model.formulation.ArchettiFormulation;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;

/** Proves the best plan in which each customer always sees the same driver. */
public final class DriverConsistency {
  private DriverConsistency() {}

  /** Takes the instance file. */
  public static void main(String[] arguments) {
    ArchettiFormulation model = new ArchettiFormulation(InstanceFiles.read(Path.of(arguments[0])));
    Variable[][] serves = new Variable[model.instance().customers() + 1][model.vehicles()];
    for (int customer = 1; customer < serves.length; customer++) {
      for (int driver = 0; driver < model.vehicles(); driver++) {
        serves[customer][driver] = model.mip().addBinary("serves_" + customer + "_" + driver);
        for (int day = 0; day < model.instance().days(); day++) {
          model.mip().addRow(model.visit(customer, driver, day).atMost(serves[customer][driver]));
        }
      }
      model.mip().addRow(Expression.sum(List.of(serves[customer])).equalTo(1));
    }
    model.mip().addRow(serves[1][0].equalTo(1)); // Drivers are alike, so one may be named.
    Inequalities family = new Inequalities("own-driver", any -> ownDriver(model, serves));
    BranchAndCut solver = new BranchAndCut(MipSolvers.scip()).plusFamily(family);
    Outcome result = solver.solve(model, Budget.seconds(600));
    double cost = result.hasPlan() ? result.objective() : Double.NaN;
    System.out.printf("%s %.2f%n", result.status(), cost);
  }

  /** What a customer needs by each day comes with its own driver. Valid without shortages. */
  private static List<Constraint> ownDriver(ArchettiFormulation model, Variable[][] serves) {
    List<Constraint> cuts = new ArrayList<>();
    for (int customer = 1; customer < serves.length; customer++) {
      for (int driver = 0; driver < model.vehicles(); driver++) {
        double need = (double) -model.instance().initialLevel(customer);
        Expression brought = Expression.of(0);
        for (int day = 0; day < model.instance().days(); day++) {
          need += (double) model.instance().demand(customer, day);
          brought = brought.plus(model.quantity(customer, driver, day));
          cuts.add(brought.atLeast(serves[customer][driver].times(need)));
        }
      }
    }
    return cuts;
  }
}
