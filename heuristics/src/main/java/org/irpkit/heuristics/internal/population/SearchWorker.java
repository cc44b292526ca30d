package org.irpkit.heuristics.internal.population;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.anneal.AnnealingCourse;
import org.irpkit.heuristics.internal.anneal.Scales;
import org.irpkit.heuristics.internal.anneal.SolutionAnnealer;
import org.irpkit.heuristics.internal.flow.QuantityOptimizer;
import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Deadline;
import org.irpkit.model.Plan;
import org.irpkit.model.SolveOptions;

/** One thread's solution and operators. What it returns depends only on the task and its seed. */
final class SearchWorker {

  /**
   * The most that is added to a day in a random start, so that starts use different days. A
   * judgement.
   */
  private static final double START_SURCHARGE = 6;

  /**
   * What the first customer of a territory sees of its route's cost, since the others will share
   * it. On 2,000 customers, 0.1 did better than 0.3 and 1.
   */
  private static final double NEW_ROUTE_SHARE = 0.1;

  /** In the prices' units. In factorial experiments, 4 to 10 did alike, and better than 1 or 3. */
  private static final double FIRST_PRICE = 6;

  /** The same for lateness. A judgement. */
  private static final double FIRST_LATENESS_PRICE = 3;

  /** In the same units. A judgement. */
  private static final double HIGHEST_INHERITED_PRICE = 1e4;

  private final Solution solution;
  private final FlatInstance problem;
  private final Regime regime;
  private final Scales scales;
  private final SearchPrices prices = new SearchPrices(1);
  private final Dice dice = new Dice(0);
  private final Reinsertion reinsertion;
  private final QuantityOptimizer quantities;
  private final SolutionAnnealer annealer;
  private final Breeder breeder;
  private final boolean pooling;
  private double bestKnown;

  SearchWorker(
      FlatInstance problem, Regime regime, Scales scales, Deadline deadline, SolveOptions options) {
    this.problem = problem;
    this.regime = regime;
    this.scales = scales;
    pooling = options.pool().isPresent();
    solution = new Solution(problem);
    reinsertion = regime.reinsertion(solution, prices, scales);
    quantities = new QuantityOptimizer(solution, deadline::hasPassed);
    annealer =
        new SolutionAnnealer(
            solution, prices, reinsertion, scales, regime.ruinSizes(), dice, deadline);
    breeder = new Breeder(solution, reinsertion, scales, dice);
    if (options.assertions()) {
      reinsertion.audit();
      annealer.audit();
    }
  }

  /** Starts a task, given the best objective that the search has so far. */
  void begin(long seed, double objective) {
    dice.reseed(seed);
    bestKnown = objective;
    prices.excess = FIRST_PRICE * scales.price;
    prices.lateness = FIRST_LATENESS_PRICE * scales.latenessPrice;
    prices.reward = problem.logisticRatio && objective < Double.POSITIVE_INFINITY ? objective : 0;
  }

  /** A greedy plan, in which overload is a last resort. */
  SearchWorker constructFirst() {
    solution.clear();
    if (!regime.needsLongAnneals()) {
      return insert(shuffled(customer -> true), true);
    }
    reinsertion.scaleNewRoutes(NEW_ROUTE_SHARE);
    return insert(Territories.order(problem, scales), true);
  }

  /** A start for the race. */
  SearchWorker constructAtRandom() {
    solution.clear();
    for (int day = 0; day < problem.days; day++) {
      reinsertion.surcharge(day, START_SURCHARGE * scales.temperature * dice.uniform());
    }
    return insert(shuffled(customer -> true), false);
  }

  /** Starts from a user's plan, and reschedules each customer that it does not serve. */
  SearchWorker adopt(Plan plan) {
    Plans.load(plan, solution);
    return insert(shuffled(customer -> !solution.isServed(customer)), true);
  }

  private int[] shuffled(IntPredicate wanted) {
    int[] order = IntStream.rangeClosed(1, problem.customers).filter(wanted).toArray();
    dice.shuffle(order, order.length);
    return order;
  }

  private SearchWorker insert(int[] order, boolean strict) {
    double usual = prices.excess;
    double usualLateness = prices.lateness;
    prices.excess = strict ? HIGHEST_INHERITED_PRICE * scales.price : usual;
    prices.lateness = strict ? HIGHEST_INHERITED_PRICE * scales.latenessPrice : usualLateness;
    for (int customer : order) {
      reinsertion.remove(customer);
    }
    for (int customer : order) {
      reinsertion.reinsert(customer);
      solution.commit();
    }
    reinsertion.seeTrueDetours();
    prices.lateness = usualLateness;
    prices.excess = usual;
    return this;
  }

  SearchWorker resume(Member member) {
    member.snapshot().restore(solution);
    prices.excess = member.excessPrice();
    prices.lateness = member.latenessPrice();
    return this;
  }

  SearchWorker breed(Member parent, Member mate) {
    prices.excess = parent.excessPrice();
    prices.lateness = parent.latenessPrice();
    breeder.breed(parent, mate, Variation.draw(problem.days, !parent.equals(mate), dice));
    return this;
  }

  /**
   * Anneals the current solution.
   *
   * @param polished whether its best states then get their best quantities
   */
  Trial anneal(AnnealingCourse cooling, boolean polished) {
    annealer.run(cooling, bestKnown);
    double price = Math.min(annealer.typicalExcessPrice(), HIGHEST_INHERITED_PRICE * scales.price);
    double latenessPrice =
        Math.min(prices.lateness, HIGHEST_INHERITED_PRICE * scales.latenessPrice);
    Member last = Member.of(solution, price, latenessPrice);
    if (polished && cooling.span().steps() > 0 && annealer.earlyScore() <= cooling.cutoff()) {
      polish();
      annealer.best.restore();
      polish();
      descend();
    }
    annealer.best.restore();
    Member member = Member.of(solution, price, latenessPrice);
    boolean wanted = member.feasible() && (pooling || member.score() < bestKnown);
    return new Trial(
        member,
        last,
        annealer.earlyScore(),
        annealer.meanScore(),
        annealer.steps(),
        wanted ? Plans.of(solution) : null);
  }

  /** Reschedules each customer of the best state once, with hard limits and true prices. */
  private void descend() {
    if (!annealer.best.exists()) {
      return;
    }
    annealer.best.restore();
    double usual = prices.excess;
    double usualLateness = prices.lateness;
    prices.lateness = Double.POSITIVE_INFINITY;
    prices.excess = Double.POSITIVE_INFINITY;
    for (int customer = 1; customer <= problem.customers; customer++) {
      double before = solution.objective();
      if (reinsertion.reschedule(customer)
          && solution.objective() <= before
          && solution.isFeasible()) {
        solution.commit();
      } else {
        solution.rollBack();
      }
    }
    annealer.best.consider();
    prices.excess = usual;
    prices.lateness = usualLateness;
  }

  private void polish() {
    double usual = prices.excess;
    prices.excess = Double.POSITIVE_INFINITY;
    if (quantities.optimize(prices)) {
      solution.commit();
      annealer.best.consider();
    } else {
      solution.rollBack();
    }
    prices.excess = usual;
  }
}
