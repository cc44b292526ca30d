package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Costs;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.internal.Claims;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.RowGenerator;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The best checked plan that a formulation admits, with all that its user has added. A plan counts
 * only together with a solution of the model that stands for it.
 */
final class BestSolution {
  /** In steps. A solver's value this near to a plan's is the plan's. */
  private static final double SAME = 1e-6;

  /** In steps: how far a quantity may move to become whole. Set by judgement, not tuned. */
  private static final int REACH = 8;

  /** A last solution is not lost for want of the time to complete it. A judgement. */
  private static final double LEAST_SECONDS = 0.3;

  private final Formulation model;
  private final Instance instance;
  private final MipSolver solver;
  private final RowGenerator rows;
  private final Deadline deadline;
  private final List<Variable> quantities = new ArrayList<>();

  /** The visits, quantities, levels and shortages. */
  private final List<Variable> stock = new ArrayList<>();

  private @Nullable Found best;
  private @Nullable String fault;

  record Found(Plan plan, Assignment point, double objective) {}

  BestSolution(Formulation model, MipSolver solver, RowGenerator rows, Deadline deadline) {
    this.model = model;
    this.solver = solver;
    this.rows = rows;
    this.deadline = deadline;
    instance = model.instance();
    for (int day = 0; day < instance.days(); day++) {
      addStock(model.level(Instance.SUPPLIER, day));
      for (int customer = 1; customer <= instance.customers(); customer++) {
        quantities.add(model.quantity(customer, day));
        addStock(model.visit(customer, day));
        addStock(model.level(customer, day));
        addStock(model.shortage(customer, day));
      }
    }
    stock.addAll(quantities);
  }

  Optional<Found> found() {
    return Optional.ofNullable(best);
  }

  /** Infinite while there is no plan. */
  double objective() {
    return best == null ? Double.POSITIVE_INFINITY : best.objective();
  }

  /** Why the last solution that was offered is no plan as it stands, if it is none. */
  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  List<Variable> quantities() {
    return quantities;
  }

  /** Takes a plan from anywhere, if the model admits it. */
  void offer(Plan plan) {
    Optional<Assignment> point;
    try {
      point = model.completeStart(plan, solver, step());
    } catch (IllegalArgumentException infeasibleOrOffThePool) {
      return;
    }
    point.filter(whole -> rows.lazyRows(whole).isEmpty()).ifPresent(whole -> keep(plan, whole));
  }

  /** Takes a solver's solution, whose quantities need not be whole. */
  void offer(Assignment solution) {
    if (keepAsItStands(solution)) {
      return;
    }
    fault = model.whyNoPlan(solution).orElse(null);
    model.planFrom(solution).ifPresent(this::offer);
    if (promisesMore(solution)) {
      byFlow(solution).ifPresent(this::offer);
    }
    if (promisesMore(solution) && !deadline.hasPassed()) {
      withWholeQuantities(solution).ifPresent(this::keepAsItStands);
    }
  }

  private boolean keepAsItStands(Assignment solution) {
    Plan plan = model.planFrom(solution).orElse(null);
    if (plan == null) {
      return false;
    }
    Assignment exact = model.startFrom(plan);
    if (stock.stream()
        .anyMatch(each -> Math.abs(exact.value(each) - solution.value(each)) > SAME)) {
      return false;
    }
    Assignment point = new Assignment(solution.toArray(model.mip()));
    integers().forEach(variable -> point.set(variable, Math.rint(point.value(variable))));
    stock.forEach(variable -> point.set(variable, exact.value(variable)));
    fault = null;
    keep(plan, point);
    return true;
  }

  /** A model that leaves out vehicle types may price the routes below what they cost. */
  private void keep(Plan plan, Assignment point) {
    Costs costs = Checker.check(instance, plan).costs();
    double routing = costs.routing().doubleValue();
    double unpriced = routing - point.value(model.routingCost());
    double objective =
        isRatio()
            ? costs.objective().doubleValue()
            : point.value(model.mip().objective()) + (unpriced > 1e-12 * routing ? unpriced : 0);
    if (objective < objective()) {
      best = new Found(plan, point, objective);
    }
  }

  private boolean promisesMore(Assignment solution) {
    double value =
        isRatio()
            ? solution.value(model.routingCost()) / solution.value(model.delivered())
            : solution.value(model.mip().objective());
    return value + Claims.TOLERANCE / 2 * Math.abs(value) < objective();
  }

  /** A solver's quantities are right only to its tolerance, which may be many steps. */
  private Optional<Plan> byFlow(Assignment solution) {
    return new PlanRepair(model).byFlow(solution);
  }

  /**
   * The best whole quantities near a solution's, for rows that rounding would break. The integers
   * count only the steps away from it, so they are small at any scale.
   */
  private Optional<Assignment> withWholeQuantities(Assignment solution) {
    Mip near = model.mip().copy();
    near.removeSymmetryRows();
    for (Variable variable : integers()) {
      double value = Math.rint(solution.value(variable));
      near.setBounds(variable, value, value);
    }
    for (Variable quantity : quantities) {
      Variable steps = near.addInteger("steps_from_solution_" + quantity, -REACH, REACH);
      near.addImpliedRow(quantity.minus(steps).equalTo(Math.rint(solution.value(quantity))));
    }
    if (isRatio()) {
      near.minimize(model.delivered().times(-1));
    }
    MipResult result = solver.solve(near, rows, step(), MipOptions.DEFAULT);
    return result.hasSolution() ? Optional.of(result.solution()) : Optional.empty();
  }

  private List<Variable> integers() {
    Mip mip = model.mip();
    return mip.variables().stream().filter(each -> mip.domain(each) == Domain.INTEGER).toList();
  }

  private Budget step() {
    return deadline.hasPassed() || deadline.remainingSeconds() < LEAST_SECONDS
        ? Budget.seconds(LEAST_SECONDS)
        : deadline.slice(Double.POSITIVE_INFINITY);
  }

  private boolean isRatio() {
    return instance.variant().objective() == Objective.LOGISTIC_RATIO;
  }

  private void addStock(Expression terms) {
    IntStream.range(0, terms.size()).mapToObj(terms::variable).forEach(stock::add);
  }
}
