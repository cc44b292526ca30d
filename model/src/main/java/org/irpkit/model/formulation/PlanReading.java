package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.irpkit.model.Checker;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Verdict;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/** The plan that a whole solution stands for, or the reason why there is none. */
final class PlanReading {
  private final Formulation model;
  private final Assignment solution;
  private final List<List<int[]>> driven = new ArrayList<>();
  private boolean hasSubtour;
  private @Nullable Plan plan;
  private @Nullable String fault;

  PlanReading(Formulation model, Assignment solution) {
    this.model = model;
    this.solution = solution;
    for (int day = 0; day < model.instance().days(); day++) {
      driven.add(model.tours(solution, day).routes());
      for (BitSet subtour : model.subtours(solution, day)) {
        hasSubtour = true;
        if (fault == null && solution.value(model.load(day, subtour)) > 0.5) {
          fault =
              "on day " + (day + 1) + " the tour of customers " + subtour + " misses the supplier";
        }
      }
    }
    if (fault == null) {
      fault = accept(rounded(false));
      // A solver's noise can push the cheaper rounding over a limit that the nearest one keeps.
      if (fault != null && accept(rounded(true)) == null) {
        fault = null;
      }
    }
  }

  Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  /** Gives each route the type that visits its first customer in the solution. */
  static Plan withTypes(Formulation model, Assignment solution, Plan plan) {
    List<List<Route>> days = new ArrayList<>();
    for (int day = 0; day < plan.days(); day++) {
      List<Route> routes = new ArrayList<>();
      for (Route route : plan.routes(day)) {
        int type = model.instance().vehicleTypes().size() - 1;
        while (type > 0
            && model.visitBy(route.customers()[0], type, day).map(solution::value).orElse(0.0)
                < 0.5) {
          type--;
        }
        routes.add(route.withVehicleType(type));
      }
      days.add(routes);
    }
    return new Plan(days);
  }

  private Plan rounded(boolean nearest) {
    Plan untyped =
        new QuantityRounding(
                model.instance(),
                driven,
                (customer, day) -> {
                  double amount = Math.max(0, solution.value(model.quantity(customer, day)));
                  return nearest ? Math.rint(amount) : amount;
                })
            .plan();
    return withTypes(model, solution, untyped);
  }

  /** Keeps the candidate, or returns its fault. */
  private @Nullable String accept(Plan candidate) {
    Verdict verdict = Checker.check(model.instance(), candidate);
    if (!verdict.isFeasible()) {
      return verdict.violations().get(0).message();
    }
    Optional<String> broken = brokenAddition(candidate, verdict);
    if (broken.isPresent()) {
      return "with whole quantities, and stock as the rules leave it, the plan breaks "
          + broken.get();
    }
    plan = candidate;
    return null;
  }

  /**
   * A plan obeys what the caller has added if some solution of the model stands for it. Two are
   * tried: the solver's with the plan's stock, and the plan's own with the solver's added
   * variables.
   */
  private Optional<String> brokenAddition(Plan candidate, Verdict verdict) {
    Mip mip = model.mip();
    Assignment solvers = new Assignment();
    for (Variable variable : mip.variables()) {
      double value = solution.value(variable);
      boolean whole =
          mip.domain(variable) == Domain.INTEGER
              || (mip.domain(variable) == Domain.IMPLIED_INTEGER && !model.isAdded(variable));
      solvers.set(variable, whole ? Math.rint(value) : value);
    }
    model.assignStock(solvers, candidate, verdict);
    if (!model.hasAdditions() && !hasSubtour) {
      return mip.variables().stream()
          .filter(model::isStock)
          .filter(
              variable ->
                  solvers.value(variable) < mip.lowerBound(variable) - 1e-6
                      || solvers.value(variable) > mip.upperBound(variable) + 1e-6)
          .findFirst()
          .map(variable -> "a bound of " + variable);
    }
    Optional<String> broken = mip.firstViolation(solvers);
    if (broken.isEmpty() && !hasSubtour) {
      return broken;
    }
    Assignment own = model.startFrom(candidate);
    mip.variables().stream()
        .filter(model::isAdded)
        .forEach(variable -> own.set(variable, solvers.value(variable)));
    return mip.firstViolation(own);
  }
}
