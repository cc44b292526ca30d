package org.irpkit.heuristics.internal.population;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.irpkit.heuristics.internal.anneal.AnnealingCourse;
import org.irpkit.heuristics.internal.anneal.Scales;
import org.irpkit.heuristics.internal.anneal.Span;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.internal.EmptyStops;
import org.irpkit.model.internal.Incumbent;

/** One run of the default search: a first plan, the race, breeding, and a last anneal. */
public final class Evolution {
  // Shares of the budget. A judgement each; a finish of 0.2 did no better in an experiment.
  private static final double PILOT_SHARE = 0.02;
  private static final double FINISH_SHARE = 0.1;

  // The temperatures that no regime changes. A judgement each.
  private static final double COLD = 0.02;
  private static final double PILOT_HOT = 0.55;

  /**
   * At first, members are close if fewer than this share of customers differ. In factorial
   * experiments, 0.25 to 0.5 did alike, and better than 0.15 and 0.6.
   */
  private static final double CLOSENESS = 0.4;

  /** Of the population, at the end of breeding. A judgement. */
  private static final double LAST_SIZE = 0.2;

  /** Of the race. A judgement. */
  private static final int ROUNDS = 3;

  /** A judgement. */
  private static final int BACKLOG_PER_THREAD = 4;

  private final Deadline deadline;
  private final SolveOptions options;
  private final Incumbent incumbent;
  private final Dice dice;
  private final OrderedExecutor crew;
  private final Population population = new Population();
  private final Instance instance;
  private final Regime regime;
  private final Sizing sizing;
  private double bestObjective = Double.POSITIVE_INFINITY;
  private long steps;

  /** The steps made, and those allowed to the pending runs. */
  private long promisedSteps;

  private final Queue<Long> promises = new ArrayDeque<>();
  private long children;

  private Evolution(
      FlatInstance problem,
      Regime regime,
      Deadline deadline,
      SolveOptions options,
      Incumbent incumbent,
      OrderedExecutor crew) {
    this.deadline = deadline;
    this.options = options;
    this.incumbent = incumbent;
    this.crew = crew;
    dice = new Dice(options.seed());
    instance = problem.instance;
    this.regime = regime;
    Budget budget = deadline.budget();
    sizing =
        regime.needsLongAnneals()
            ? Sizing.ofLongAnneals(problem.customers, problem.days, budget, options.threads())
            : Sizing.of(problem.customers, problem.days, budget, options.threads(), problem.ruled);
  }

  /** Searches until the deadline, offers its plans to the incumbent, and returns the result. */
  public static Result.Builder run(
      Instance instance, Deadline deadline, SolveOptions options, Incumbent incumbent) {
    FlatInstance problem = FlatInstance.withRules(instance);
    Regime regime = Regime.of(problem);
    Scales scales = new Scales(problem);
    try (OrderedExecutor crew =
        new OrderedExecutor(
            options.threads(),
            () -> new SearchWorker(problem, regime, scales, deadline, options))) {
      Evolution evolution = new Evolution(problem, regime, deadline, options, incumbent, crew);
      evolution.start();
      if (evolution.sizing.breeds()) {
        evolution.race();
        evolution.breed();
      }
      evolution.finish();
      return incumbent.result(evolution.steps).statistic("children", (double) evolution.children);
    }
  }

  private void start() {
    Optional<Plan> initial = options.initial();
    submit(
        worker -> initial.isPresent() ? worker.adopt(initial.get()) : worker.constructFirst(),
        new AnnealingCourse(COLD, COLD, Span.ofSteps(0)));
    Member first = take().member();
    population.add(first, sizing.members(), 0);
    // The race is hot for long, so a short run gives a good plan to a user who stops early.
    if (sizing.members() > 1 && !deadline.isSpent(steps)) {
      Span pilot = span(PILOT_SHARE, 1);
      submit(
          worker -> worker.resume(first),
          new AnnealingCourse(
              PILOT_HOT,
              COLD,
              new Span(Math.min(pilot.steps(), sizing.childSteps()), pilot.seconds())));
      population.add(take().member(), sizing.members(), 0);
    }
  }

  private void race() {
    int runners = sizing.members() << (ROUNDS - 1);
    List<Trial> field = List.of();
    for (int round = 0; round < ROUNDS && !deadline.isSpent(steps); round++) {
      double hot = regime.raceHot * StrictMath.pow(COLD / regime.raceHot, (double) round / ROUNDS);
      double cold = regime.raceHot * StrictMath.pow(COLD / regime.raceHot, (round + 1.0) / ROUNDS);
      Span span = span(regime.raceShare / ROUNDS, runners);
      List<Trial> next = new ArrayList<>();
      for (int runner = 0; runner < runners && !deadline.hasPassed(); runner++) {
        Member from = round == 0 ? null : field.get(runner).last();
        submit(
            worker -> from == null ? worker.constructAtRandom() : worker.resume(from),
            new AnnealingCourse(hot, cold, span),
            round == ROUNDS - 1);
        collect(backlog(), next::add);
      }
      collect(0, next::add);
      next.sort(Comparator.comparingDouble(Trial::meanScore));
      field = next;
      runners /= 2;
    }
    field.forEach(trial -> population.add(trial.member(), sizing.members(), CLOSENESS));
  }

  private void breed() {
    double first = deadline.progress(promisedSteps);
    double last = 1 - FINISH_SHARE;
    Cutoff cutoff = new Cutoff();
    for (double now = first; now < last; now = deadline.progress(promisedSteps)) {
      double left = (last - now) / (last - first);
      Member parent = population.tournament(dice);
      Member mate = population.mateFor(parent, dice);
      submit(
          worker -> worker.breed(parent, mate),
          new AnnealingCourse(
              regime.lastChildHot
                  * StrictMath.pow(regime.firstChildHot / regime.lastChildHot, left),
              sizing.childCold(instance.customers()),
              Span.ofSteps(
                  Math.min(
                      sizing.childSteps(), deadline.budget().iterationLimit() - promisedSteps)),
              cutoff.value()));
      children++;
      collect(
          backlog(),
          trial -> {
            cutoff.record(trial.earlyScore());
            population.add(
                trial.member(),
                Math.max(
                    2, (int) Math.ceil(sizing.members() * (LAST_SIZE + (1 - LAST_SIZE) * left))),
                CLOSENESS * left);
          });
    }
    collect(0, trial -> population.add(trial.member(), 1, 0));
  }

  private void finish() {
    if (deadline.isSpent(promisedSteps)) {
      return;
    }
    Member best = population.best();
    // A plan that was bred or given is worth keeping. A greedy one is not.
    double hot =
        sizing.breeds() || options.initial().isPresent() ? regime.finishHot : regime.loneHot;
    for (int left = options.threads(); left > 0; left--) {
      Span span =
          deadline.budget().hasIterationLimit()
              ? Span.ofSteps((deadline.budget().iterationLimit() - promisedSteps) / left)
              : Span.ofSeconds(0.97 * deadline.remainingSeconds());
      submit(worker -> worker.resume(best), new AnnealingCourse(hot, regime.finishCold, span));
    }
    collect(0, trial -> {});
  }

  /** The span of each of several runs that together take a share of the budget. */
  private Span span(double share, int runs) {
    Budget budget = deadline.budget();
    if (budget.hasIterationLimit()) {
      return Span.ofSteps((long) (share * (double) budget.iterationLimit() / runs));
    }
    return Span.ofSeconds(
        share * Math.min(budget.timeLimit(), 1e4) / Math.ceil((double) runs / options.threads()));
  }

  /** How many tasks may wait, so that no thread idles while an older task is awaited. */
  private int backlog() {
    return BACKLOG_PER_THREAD * (options.threads() - 1);
  }

  private void submit(UnaryOperator<SearchWorker> prepare, AnnealingCourse cooling) {
    submit(prepare, cooling, true);
  }

  private void submit(
      UnaryOperator<SearchWorker> prepare, AnnealingCourse cooling, boolean polished) {
    long seed = dice.nextLong();
    double objective = bestObjective;
    long promised = cooling.span().steps() == Long.MAX_VALUE ? 0 : cooling.span().steps();
    promises.add(promised);
    promisedSteps += promised;
    crew.submit(
        worker -> {
          worker.begin(seed, objective);
          return prepare.apply(worker).anneal(cooling, polished);
        });
  }

  private void collect(int keepPending, Consumer<Trial> use) {
    while (crew.pending() > keepPending) {
      use.accept(take());
    }
  }

  private Trial take() {
    Trial trial = crew.take();
    steps += trial.steps();
    promisedSteps += trial.steps() - promises.remove();
    Plan plan = trial.plan();
    if (plan != null) {
      incumbent.offer(EmptyStops.dropped(instance, plan), "auto", steps);
      bestObjective = Math.min(bestObjective, trial.member().score());
    }
    return trial;
  }
}
