package org.irpkit.matheuristic.internal.twostage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.matheuristic.internal.step.Contributions;
import org.irpkit.matheuristic.internal.step.LotRows;
import org.irpkit.matheuristic.internal.step.MipSteps;
import org.irpkit.matheuristic.internal.step.PlainTree;
import org.irpkit.model.Deadline;
import org.irpkit.model.Result;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.cut.Separator;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.RirpFormulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.Variable;

/**
 * Su et al., Algorithm 1: solve the RIRP, repair its tours, cut off its subtours, and go on. The
 * rows first enter one search tree, which also cuts off and repairs fractional points. If that ends
 * early, the MIP solver takes the model with all the rows, as only it can prove a bound. As
 * published there is only the MIP solver.
 */
public final class RelaxAndRepair {
  /** Under an iteration limit, so many LPs of the tree stand for one solve. A judgement. */
  private static final int LPS_PER_SOLVE = 100;

  /** The rounds of rows against fractional points at the root, and at other nodes. Judgements. */
  private static final int ROOT_ROUNDS = 30;

  private static final int NODE_ROUNDS = 1;

  /** A point is worth a repair if at most this share of all visits is fractional. A judgement. */
  private static final double NEARLY_WHOLE = 0.1;

  /** See {@link PlainTree.Guide#diveLimit}. A judgement; without a limit, dives ended 12% off. */
  private static final double DIVE_LIMIT = 0.25;

  private static final double WHOLE = 1e-5;

  private final Run run;
  private final boolean paper;
  private final NearArcs arcs;
  private final RirpFormulation model;
  private final LotRows lots;
  private final TourRepair repair;
  private final BitSet visits = new BitSet();
  private final BitSet routeCounts = new BitSet();
  private int relaxations;
  private int rows;

  /**
   * Builds the model.
   *
   * @param nearest how many near customers each customer has arcs to
   * @param paper whether the model has arcs and no lot rows, and gains one row for a whole solution
   */
  public RelaxAndRepair(Run run, Toolbox tools, int nearest, boolean paper) {
    this.run = run;
    this.paper = paper;
    arcs = new NearArcs(run, tools, nearest);
    model =
        paper
            ? new RirpFormulation(run.instance, arcs)
            : RirpFormulation.onEdges(run.instance, arcs);
    BitSet withLots = new BitSet();
    withLots.set(1, paper ? 1 : run.instance.customers() + 1);
    lots = new LotRows(model, withLots);
    repair = new TourRepair(run, tools, model);
    for (int day = 0; day < run.instance.days(); day++) {
      routeCounts.set(model.routes(day).index());
      for (int customer = 1; customer <= run.instance.customers(); customer++) {
        visits.set(model.visit(customer, day).index());
        if (!paper) {
          model.mip().addRow(model.visit(customer, day).atMost(model.routes(day)));
        }
      }
    }
  }

  /**
   * Offers each repaired plan to the run.
   *
   * @param stage whose iterations are solves
   */
  public void solve(MipSolver solver, Deadline stage, Contributions contributions) {
    if (!paper) {
      double lps = (double) LPS_PER_SOLVE * (double) stage.budget().iterationLimit();
      Deadline tree = stage.slice(Double.POSITIVE_INFINITY).withIterations((long) lps).start();
      contributions.credit(
          "relaxation_tree", () -> PlainTree.search(solver, model.mip(), new LazyRows(tree), tree));
    }
    boolean open = true;
    for (int solves = 0; open && !stage.isSpent(solves); solves++) {
      open = contributions.credit("relaxation_mip", () -> solveWhole(solver, stage));
    }
  }

  /** Adds how many relaxed solutions were seen, were repaired, and how many rows cut them off. */
  public void addTo(Result.Builder result) {
    result
        .statistic("relaxations", relaxations)
        .statistic("repairs", repair.count())
        .statistic("subtour_rows", rows);
  }

  /** Tells whether the solution had to be cut off. */
  private boolean solveWhole(MipSolver solver, Deadline stage) {
    relaxations++;
    MipOptions options = MipOptions.DEFAULT.withSeed(run.options.seed());
    Optional<Assignment> start =
        run.incumbent.plan().filter(arcs::admitsAll).map(model::startFrom).map(lots::complete);
    MipResult result =
        MipSteps.solve(
            run,
            solver,
            model.mip(),
            stage,
            start.map(options::withStart).orElse(options),
            relaxed -> {
              repair.offerAsItIs(relaxed);
              repair.repair(relaxed);
            });
    if (model.givesBounds() && Double.isFinite(result.bound())) {
      run.incumbent.offerSolverBound(result.bound(), 0);
    }
    return result.hasSolution() && !add(cutsAgainst(result.solution())).isEmpty();
  }

  /** The paper cuts off only the smallest subtour. */
  private List<Cut> cutsAgainst(Assignment whole) {
    List<Cut> cuts = model.cutsAgainst(whole);
    return paper
        ? cuts.stream()
            .min(Comparator.comparingInt(cut -> cut.borders().get(0).customers().cardinality()))
            .stream()
            .toList()
        : cuts;
  }

  private List<Constraint> add(List<Cut> cuts) {
    List<Constraint> added = new ArrayList<>();
    cuts.forEach(cut -> added.add(model.add(cut).constraint()));
    rows += added.size();
    return added;
  }

  private final class LazyRows implements PlainTree.Guide {
    private final Separator subtours = CutFamilies.named("subtour").separatorFor(model);
    private final Deadline deadline;
    private int rounds;

    LazyRows(Deadline deadline) {
      this.deadline = deadline;
    }

    @Override
    public double cutoff() {
      return run.incumbent.objective() * (1 - 1e-6);
    }

    /** From the coarse to the fine: a day's routes, a visit, a leg. */
    @Override
    public double weight(Variable variable) {
      return routeCounts.get(variable.index()) ? 1e8 : visits.get(variable.index()) ? 1e4 : 1;
    }

    @Override
    public double diveLimit() {
      return DIVE_LIMIT;
    }

    @Override
    public boolean roundsUp(Variable variable, double value) {
      return value - Math.floor(value) >= 0.5;
    }

    @Override
    public List<Constraint> inspect(Assignment point, boolean whole, int depth) {
      relaxations++;
      if (whole) {
        repair.offerAsItIs(point);
      }
      if (whole || fractionalVisits(point) <= NEARLY_WHOLE * visits.cardinality()) {
        repair.repair(point);
      }
      List<Cut> cuts = List.of();
      if (rounds++ < (depth == 0 ? ROOT_ROUNDS : NODE_ROUNDS)) {
        cuts = subtours.separate(point, deadline);
      }
      if (cuts.isEmpty() && whole) {
        cuts = cutsAgainst(point);
      }
      if (cuts.isEmpty()) {
        if (depth == 0) {
          repair.repair(point);
        }
        rounds = 0;
      }
      return add(cuts);
    }

    private long fractionalVisits(Assignment point) {
      return visits.stream()
          .mapToDouble(index -> point.value(model.mip().variables().get(index)))
          .filter(value -> value > WHOLE && value < 1 - WHOLE)
          .count();
    }
  }
}
