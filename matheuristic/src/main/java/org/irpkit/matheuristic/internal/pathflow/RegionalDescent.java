package org.irpkit.matheuristic.internal.pathflow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.matheuristic.internal.step.PlainTree;
import org.irpkit.model.Deadline;
import org.irpkit.model.RoutePool;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.Variable;

/**
 * Improves a plan by one regional model after another, and by each changed day's CVRP, until
 * neither gains. Where a constant says "measured", models of 8 to 18 customers and 40 nodes were
 * compared by their gain in a second, on three five-vehicle instances of the quick set. No shape
 * won on all, so each model draws its own.
 */
final class RegionalDescent {
  /** A region's customers; measured. With most of a route free, the LP is no longer tight. */
  private static final int SMALLEST_REGION = 8;

  private static final int LARGEST_REGION = 20;

  /** A region is drawn from up to so many times as many near customers; measured. */
  private static final int SPARSEST = 3;

  /** The most insertions for a customer beyond each day's best; measured. */
  private static final int FURTHER_INSERTIONS = 2;

  /** One model in so many may open routes, which makes it half as fast; measured. */
  private static final int NEW_ROUTES_EVERY = 4;

  /** So many random customers outside the region may change their quantities. A judgement. */
  private static final int LOOSE_CUSTOMERS = 60;

  /** The LP solves of one model; measured. */
  private static final int NODES = 40;

  /** The seconds after which even so few nodes are given up. A judgement. */
  private static final double SECONDS = 2;

  /** A node must promise this share of the objective. A judgement. */
  private static final double LEAST_GAIN = 2e-5;

  /** After a sweep that gains this share, all customers are looked at again. A judgement. */
  private static final double WIDE_GAIN = 1e-3;

  private final PathFlowRun steps;
  private final Toolbox tools;
  private final RouteHistory history;
  private final int customers;

  RegionalDescent(PathFlowRun steps, RouteHistory history) {
    this.steps = steps;
    this.history = history;
    tools = steps.tools;
    customers = steps.run.instance.customers();
  }

  BitSet everyone() {
    BitSet all = new BitSet();
    all.set(1, customers + 1);
    return all;
  }

  /** Looks at some customers first, and later at those whose days have changed. */
  Traced descend(Traced start, BitSet first) {
    Traced current = start;
    BitSet open = first;
    while (!open.isEmpty() && !steps.isSpent()) {
      Traced before = current;
      current = sweep(current, open);
      BitSet days = new BitSet();
      for (int day = 0; day < current.plan().days(); day++) {
        days.set(day, !before.visited(day).equals(current.visited(day)));
      }
      current = days.isEmpty() ? current : steps.reroute(current, days);
      history.remember(current);
      if (!current.beats(before)) {
        break;
      }
      boolean wide = current.objective() < before.objective() * (1 - WIDE_GAIN);
      open = wide ? everyone() : current.differences(before);
    }
    return current;
  }

  /** One iteration: solves models until each of some customers has been in a region. */
  private Traced sweep(Traced start, BitSet customersToSee) {
    Traced current = start;
    BitSet open = (BitSet) customersToSee.clone();
    while (!open.isEmpty() && !steps.isSpent()) {
      BitSet region = around(open.stream().toArray()[tools.draw(open.cardinality())]);
      open.andNot(region);
      Traced from = current;
      current = steps.contributions.credit("regional_mip", () -> solve(from, region));
    }
    steps.countIteration();
    return current;
  }

  private BitSet around(int centre) {
    int size = SMALLEST_REGION + tools.draw(LARGEST_REGION - SMALLEST_REGION + 1);
    size = Math.min(size, 2 + tools.draw(customers / 2 + 1) + customers / 4);
    IntList near =
        IntArrayList.toList(tools.neighbours(centre).limit(size * (1L + tools.draw(SPARSEST))));
    BitSet region = new BitSet();
    region.set(centre);
    while (region.cardinality() < size && !near.isEmpty()) {
      region.set(near.removeInt(tools.draw(near.size())));
    }
    return region;
  }

  private Traced solve(Traced current, BitSet region) {
    Deadline deadline = steps.run.share(SECONDS).withIterations(NODES).start();
    MipOptions options = steps.nextSolve();
    List<RouteFamily> families =
        new RegionalFamilies(steps, current.plan(), tools.draw(NEW_ROUTES_EVERY) == 0)
            .over(region, tools.draw(FURTHER_INSERTIONS + 1));
    TightPathFlow model = new TightPathFlow(steps.run.instance, families, region);
    steps.aimBelow(current, model);
    Assignment start = model.solutionOf(current.plan());
    BitSet loose = (BitSet) region.clone();
    for (int count = 0; count < LOOSE_CUSTOMERS; count++) {
      loose.set(1 + tools.draw(customers));
    }
    model.fixQuantities(start, loose);
    RoutePool known = steps.routesOf(current);
    Dive dive = new Dive(model, start);
    return steps.better(
        current,
        PlainTree.search(steps.solver, model.mip(), dive, deadline)
            ? dive.improvement().flatMap(solution -> steps.read(model, solution, known))
            : steps.solve(model, options.withStart(start), known, deadline));
  }

  /** Dives towards the best solution so far, which found twice the gain of rounding; measured. */
  private static final class Dive implements PlainTree.Guide {
    private final TightPathFlow model;
    private final double margin;
    private Assignment best;
    private double objective;
    private boolean improved;

    Dive(TightPathFlow model, Assignment start) {
      this.model = model;
      best = start;
      objective = start.value(model.mip().objective());
      margin = LEAST_GAIN * Math.max(objective, start.value(model.routingCost()));
    }

    Optional<Assignment> improvement() {
      return improved ? Optional.of(best) : Optional.empty();
    }

    @Override
    public double cutoff() {
      return objective - margin;
    }

    @Override
    public double weight(Variable variable) {
      return model.branchingWeight(variable);
    }

    @Override
    public double diveLimit() {
      return 1;
    }

    @Override
    public boolean roundsUp(Variable variable, double value) {
      return best.value(variable) > value;
    }

    @Override
    public List<Constraint> inspect(Assignment point, boolean whole, int depth) {
      if (whole) {
        best = point;
        objective = point.value(model.mip().objective());
        improved = true;
      }
      return List.of();
    }
  }
}
