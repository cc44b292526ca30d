package org.irpkit.heuristics.internal.network.anneal;

import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.network.FlowReload;
import org.irpkit.heuristics.internal.network.NetworkIncumbent;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Softness;
import org.irpkit.model.Deadline;
import org.irpkit.model.SolveOptions;

/**
 * Builds a plan and cools it along the {@link CoolingSchedule}, offering feasible plans on the way.
 */
public final class CoolingRun implements AutoCloseable {
  /**
   * How far the depots' prices move towards their marginal costs after each batch. In factorial
   * experiments, 0.4 to 0.8 did alike, and better than 0.2.
   */
  private static final double PRICE_STEP = 0.5;

  /** A batch has so many steps for each truck and thread. A judgement. */
  private static final int STEPS_PER_TRUCK = 4;

  /** Building ends after a batch that gains less than this share of the cost. A judgement. */
  private static final double LEAST_GAIN = 0.02;

  /**
   * From this stage on one thread works alone, so that no two can take the same last unit. A
   * judgement: it leaves that thread the last third of the hard stage.
   */
  private static final double SOLO = 0.97;

  /**
   * While limits are soft, a feasible copy of the plan is offered after each such share. A
   * judgement.
   */
  private static final double REPORT_INTERVAL = 0.04;

  private final FlatNetwork tables;
  private final NetworkIncumbent incumbent;
  private final Deadline deadline;
  private final double routeCost;
  private final MetropolisChain main;
  private final NetworkState state;
  private final MetropolisChain copy;
  private final FlowReload flows;
  private final RegionThreads team;
  private int rounds;

  public CoolingRun(FlatNetwork tables, NetworkIncumbent incumbent, SolveOptions options) {
    this.tables = tables;
    this.incumbent = incumbent;
    deadline = incumbent.deadline();
    Geography geography = new Geography(tables);
    routeCost = geography.routeCost;
    main = new MetropolisChain(tables, geography, options.seed());
    main.chooser.confineTo(IntStream.range(tables.depots, tables.sites).toArray());
    state = main.state;
    copy = new MetropolisChain(tables, geography, options.seed());
    flows = new FlowReload(copy.state);
    team = new RegionThreads(tables, geography, options.threads(), options.seed());
  }

  /** Adds trucks and stops to the empty plan, for as long as that gains much. */
  public void build() {
    for (double before = Double.POSITIVE_INFINITY;
        state.cost() < before * (1 - LEAST_GAIN) && !incumbent.isDone(); ) {
      before = state.cost();
      int steps = withinBudget(tables.sites + state.trucks().size(), 1);
      main.extend(steps, deadline);
      incumbent.countIterations(steps);
      incumbent.offer(state);
    }
  }

  /**
   * Cools the incumbent, in so many steps or in what is left of the budget.
   *
   * @param from the stage to start at; a later one keeps more of the incumbent
   */
  public void cool(double from, double steps) {
    CoolingSchedule schedule = CoolingSchedule.ofRound(rounds++, routeCost);
    state.load(incumbent.plan());
    long firstStep = incumbent.iterations();
    double firstShare = deadline.progress(firstStep);
    double reported = from;
    boolean isHard = false;
    for (double stage = from; stage < 1 && !incumbent.isDone(); ) {
      if (schedule.isHard(stage) && !isHard) {
        isHard = true;
        offerFeasibleCopy(true);
        state.load(copy.state.plan());
      }
      runBatch(schedule, stage);
      if (isHard) {
        incumbent.offer(state);
      } else if (stage > reported + REPORT_INTERVAL) {
        reported = stage;
        offerFeasibleCopy(false);
      }
      // The last thousandths of the budget are for the flows.
      double share =
          1.002 * (deadline.progress(incumbent.iterations()) - firstShare) / (1 - firstShare);
      stage =
          from
              + (1 - from) * Math.max(share, (double) (incumbent.iterations() - firstStep) / steps);
    }
    offerFeasibleCopy(true);
  }

  private void runBatch(CoolingSchedule schedule, double stage) {
    Softness softness = schedule.softness(stage);
    double temperature = schedule.temperature(stage);
    boolean isHard = schedule.isHard(stage);
    int threads = stage < SOLO ? Math.max(1, team.size()) : 1;
    int steps = withinBudget(STEPS_PER_TRUCK * (8 + state.trucks().size()), threads);
    state.adaptPrices(1 - Math.pow(1 - PRICE_STEP, threads));
    state.soften(softness);
    if (threads == 1) {
      main.run(steps, temperature, isHard, deadline);
    } else {
      team.run(state, softness, member -> member.run(steps, temperature, isHard, deadline));
      if (isHard && !state.isFeasible()) {
        main.settleAll();
      }
    }
    incumbent.countIterations((long) threads * steps);
  }

  /** Batches are short where the budget is, so that the schedule still has enough stages. */
  private int withinBudget(int steps, int threads) {
    long left = deadline.budget().iterationLimit() - incumbent.iterations();
    return (int)
        Math.max(
            1, Math.min(steps, Math.min(left, deadline.budget().iterationLimit() / 50) / threads));
  }

  private void offerFeasibleCopy(boolean withFlows) {
    copy.state.load(state.plan());
    copy.settleAll();
    if (withFlows) {
      for (int commodity = 0; commodity < tables.commodities; commodity++) {
        flows.reload(commodity, deadline);
      }
      copy.settleAll();
    }
    incumbent.offer(copy.state);
  }

  @Override
  public void close() {
    team.close();
  }
}
