package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.irpkit.matheuristic.internal.tree.ObjectiveScale;
import org.irpkit.model.Deadline;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.cut.Separator;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.internal.Bounds;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Variable;

/**
 * One run of the cutting-plane loop. Families join one after another, each once the bound has
 * flattened under those before it, which shows what each adds. Under the logistic ratio, each round
 * also moves r to the ratio of the last LP solution.
 */
final class CutLoop implements AutoCloseable {
  /** The next family joins when a round gains less than this share of the last family's gain. */
  private static final double FLAT_SHARE = 0.05;

  /** And at the latest when this share of the time has gone for each family before it. */
  private static final double TIME_SHARE = 0.02;

  /** Rounds over which progress is judged, and tries for randomised separators at one point. */
  private static final int PATIENCE = 20;

  private static final double LEAST_PROGRESS = 1e-5;

  /** With a plan in hand, the loop ends once it closes less than this share of the gap. */
  private static final double LEAST_GAP_SHARE = 0.05;

  private final Formulation model;
  private final List<CutFamily> families;
  private final Deadline deadline;
  private final ObjectiveScale scale;
  private final Relaxation relaxation;
  private final List<Separator> separators = new ArrayList<>();
  private final long[] added;

  /** The bound after each round. */
  private final List<Double> history = new ArrayList<>();

  /** The bound when each family joined. */
  private final List<Double> atJoining = new ArrayList<>();

  private double bound;
  private double ratio;

  /** The r of the last optimal LP. */
  private double pricedRatio;

  private boolean converged;
  private final List<String> notes = new ArrayList<>();

  CutLoop(Formulation model, MipSolver solver, List<CutFamily> families, Deadline deadline) {
    if (!model.givesBounds()) {
      throw new UnsupportedInstanceException(
          model.name()
              + " over some of the routes or arcs is a restriction, so it gives no lower bound; use two-index");
    }
    this.model = model;
    this.families = families;
    this.deadline = deadline;
    scale = new ObjectiveScale(model.instance());
    added = new long[families.size()];
    Mip mip = model.mip().copy();
    if (scale.isRatio()) {
      mip.minimize(model.routingCost());
    }
    if (!families.stream().allMatch(CutLoop::isBuiltIn)) {
      // A user's family may tell vehicles apart.
      mip.removeSymmetryRows();
    }
    relaxation = new Relaxation(model, mip, solver);
    bound = Bounds.roundedDown(scale.bound(relaxation.prices().bound(), 0));
  }

  /**
   * Cuts until the bound stops rising or the budget ends.
   *
   * @param incumbent the objective from which on a bound is of no interest, or infinity
   * @param pause asked before each LP; after a pause the loop can be run again
   */
  void run(double incumbent, DoubleConsumer listener, BooleanSupplier pause) {
    while (!converged && !deadline.isSpent(rounds()) && !pause.getAsBoolean()) {
      MipStatus status = relaxation.solve(deadline);
      if (status != MipStatus.OPTIMAL) {
        converged = status == MipStatus.INFEASIBLE;
        double partial = Bounds.roundedDown(scale.bound(relaxation.unfinishedBound(), ratio));
        bound = converged ? Double.POSITIVE_INFINITY : Math.max(bound, partial);
        if (!converged && !deadline.hasPassed()) {
          notes.add(
              "Warning: the bound ended early, since LP "
                  + (rounds() + 1)
                  + (status == MipStatus.UNBOUNDED
                      ? " is unbounded."
                      : " failed, also from scratch. It holds, but may be far below the optimum."));
        }
        return;
      }
      pricedRatio = ratio;
      double value = Bounds.roundedDown(scale.bound(relaxation.prices().bound(), ratio));
      history.add(Math.max(bound, value));
      if (value > bound) {
        bound = value;
        listener.accept(bound);
      }
      if (!deadline.isSpent(rounds())) {
        converged = hasTailedOff(incumbent) || (!tighten() && !deadline.hasPassed());
      }
    }
  }

  /** Without a pause. */
  void run(double incumbent, DoubleConsumer listener) {
    run(incumbent, listener, () -> false);
  }

  long rounds() {
    return history.size();
  }

  /** A bound on the plans in which a variable, whose lower bound is 0, is at least 1. */
  double boundWith(Variable variable) {
    LagrangianBound prices = relaxation.prices();
    return scale.bound(prices.bound() + Math.max(0, prices.reducedCost(variable)), pricedRatio);
  }

  /** The last LP that was solved, unless a later one proved that there is no plan. */
  Optional<LpSolution> lastLp() {
    return history.isEmpty() || bound == Double.POSITIVE_INFINITY
        ? Optional.empty()
        : Optional.of(relaxation.solution());
  }

  /** The cuts that the last LP solution rests on, by family. */
  Map<String, List<Cut>> bindingCuts() {
    Map<String, List<Cut>> cuts = new LinkedHashMap<>();
    for (ActiveCut cut : relaxation.bindingCuts()) {
      cuts.computeIfAbsent(families.get(cut.family).name(), name -> new ArrayList<>()).add(cut.cut);
    }
    return cuts;
  }

  Bound result() {
    List<ActiveCut> binding = relaxation.bindingCuts();
    List<Bound.Contribution> contributions = new ArrayList<>();
    for (int index = 0; index < families.size(); index++) {
      int family = index;
      contributions.add(
          new Bound.Contribution(
              families.get(family).name(),
              added[family],
              binding.stream().filter(cut -> cut.family == family).count(),
              boundBefore(family + 1)));
    }
    return new Bound(
        bound,
        boundBefore(0),
        contributions,
        binding.stream().map(cut -> cut.cut).toList(),
        converged,
        rounds(),
        deadline.elapsedSeconds(),
        notes);
  }

  @Override
  public void close() {
    relaxation.close();
  }

  static boolean isBuiltIn(CutFamily family) {
    return CutFamilies.all().stream()
        .anyMatch(
            ours -> ours.name().equals(family.name()) && ours.getClass() == family.getClass());
  }

  private double boundBefore(int family) {
    return family < atJoining.size() ? atJoining.get(family) : bound;
  }

  /** Changes the LP so that its solution changes, and tells whether it found a way. */
  private boolean tighten() {
    int changes = relaxation.renewCuts() + relaxation.addPricedColumns();
    boolean ratioMoved = moveRatio();
    // The first ratio is a guess, and says nothing of the relaxation.
    if (separators.isEmpty() && (ratioMoved || families.isEmpty())) {
      return ratioMoved || changes > 0;
    }
    if (separators.size() < families.size() && isTimeForNextFamily()) {
      join();
    }
    changes += separate();
    for (int tries = 0;
        changes == 0 && !ratioMoved && tries < PATIENCE && !deadline.hasPassed(); ) {
      if (separators.size() < families.size()) {
        join();
      } else {
        tries++;
      }
      changes = separate();
    }
    return changes > 0 || ratioMoved;
  }

  private void join() {
    atJoining.add(bound);
    separators.add(families.get(separators.size()).separatorFor(model));
  }

  private int separate() {
    int total = 0;
    for (int family = 0; family < separators.size() && !deadline.hasPassed(); family++) {
      int count =
          relaxation.addViolated(
              separators.get(family).separate(relaxation.point(), deadline), family);
      added[family] += count;
      total += count;
    }
    return total;
  }

  private boolean moveRatio() {
    double delivered = scale.isRatio() ? relaxation.point().value(model.delivered()) : 0;
    if (delivered <= 0) {
      return false;
    }
    Expression routing = model.routingCost();
    double next = Math.max(0, relaxation.point().value(routing) / delivered);
    if (Math.abs(next - ratio) <= 1e-9 * ratio) {
      return false;
    }
    relaxation.minimize(routing.minus(model.delivered().times(next)));
    ratio = next;
    return true;
  }

  private boolean isTimeForNextFamily() {
    return separators.isEmpty()
        || deadline.elapsedSeconds()
            > TIME_SHARE * separators.size() * deadline.budget().timeLimit()
        || gainOver(1) <= FLAT_SHARE * (bound - atJoining.get(atJoining.size() - 1));
  }

  private boolean hasTailedOff(double incumbent) {
    if (bound >= incumbent * (1 - 1e-7)) {
      return true;
    }
    double least = Double.isFinite(incumbent) ? LEAST_GAP_SHARE * (incumbent - bound) : 0;
    return history.size() > PATIENCE
        && separators.size() == families.size()
        && gainOver(PATIENCE) <= Math.max(least, LEAST_PROGRESS * Math.abs(bound));
  }

  private double gainOver(int rounds) {
    return bound - history.get(history.size() - 1 - rounds);
  }
}
