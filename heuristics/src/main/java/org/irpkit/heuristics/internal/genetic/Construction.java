package org.irpkit.heuristics.internal.genetic;

import java.util.Optional;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Deadline;
import org.irpkit.model.Plan;

/**
 * Makes one feasible plan quickly, by HGS-IRP's education at a rising price of overload. The
 * constants are judgements.
 */
public final class Construction {
  private static final int ATTEMPTS = 30;
  private static final int PRICE_RISES = 5;
  private static final double PRICE_RISE = 5;

  private final Deadline deadline;
  private final Education education;
  private final IrpBreeder breeder;

  public Construction(FlatInstance problem, DayRouter router, Deadline deadline, Dice random) {
    this.deadline = deadline;
    education = new Education(problem, router, true, false, deadline, random);
    breeder =
        new IrpBreeder(problem, router, education, new IrpBreeder.Variation(0.3, true, 0), random);
  }

  /** A feasible plan from the hint if that can be mended, or else from a random start. */
  public Optional<Plan> build(Optional<Plan> hint) {
    Optional<Plan> plan = hint.flatMap(this::mend);
    for (int attempt = 0;
        plan.isEmpty() && attempt < ATTEMPTS && !deadline.hasPassed();
        attempt++) {
      plan = mend(breeder.random(breeder.initialPenalty()));
    }
    return plan;
  }

  /** A feasible plan near one that may break any rule. */
  public Optional<Plan> mend(Plan plan) {
    return mend(education.adopt(plan));
  }

  private Optional<Plan> mend(Individual start) {
    Individual individual = start;
    double penalty = breeder.initialPenalty();
    for (int rise = 0; rise < PRICE_RISES && !individual.isFeasible(); rise++) {
      penalty *= PRICE_RISE;
      individual = breeder.educate(individual, penalty);
    }
    return individual.isFeasible() ? Optional.of(individual.toPlan()) : Optional.empty();
  }
}
