package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.Audit;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Deadline;
import org.irpkit.model.Shortage;

/**
 * Anneals one solution in which every customer is served. A step ruins and recreates a part of it,
 * and then tries a few edge exchanges. The price of excess load adapts so that only a small share
 * of the states is feasible: the best plans lie on that border.
 */
public final class SolutionAnnealer {
  /** A judgement. */
  private static final double CUSTOMER_RUIN_SHARE = 0.7;

  /** Where DS works on windows. From 0.35 to 0.7, factorial experiments showed no difference. */
  private static final double WINDOWED_CUSTOMER_RUIN_SHARE = 0.55;

  /** Where DS is rough, and so quick. In factorial experiments, 0.7 to 0.87 beat 0.5. */
  private static final double ROUGH_CUSTOMER_RUIN_SHARE = 0.76;

  /** With one day there are no days to choose. From trials on vehicle routing instances. */
  private static final double ONE_DAY_CUSTOMER_RUIN_SHARE = 0.2;

  // DS times whole routes, so beyond so many customers it gets a smaller share: 0.35 beat 0.55 on
  // two generated instances. On one day the share is the effort over the customers, a judgement.
  private static final int MOST_CHEAPLY_TIMED = 100;
  private static final double RULED_CUSTOMER_RUIN_SHARE = 0.35;
  private static final double RULED_ONE_DAY_EFFORT = 30;

  /** It beat 0.06 and 0.2 in factorial experiments on DIMACS instances outside the quick set. */
  private static final double FEASIBLE_SHARE = 0.02;

  // The same under rules or shortages, and with time limits; and the share of states without
  // lateness. A judgement each.
  private static final double RULED_FEASIBLE_SHARE = 0.06;
  private static final double TIMED_FEASIBLE_SHARE = 0.2;
  private static final double ON_TIME_SHARE = 0.3;

  /** The progress at which a run may be given up. A judgement. */
  private static final double EARLY_END = 0.25;

  /** The progress from which a run without a feasible state hurries. A judgement. */
  private static final double URGENT_FROM = 0.3;

  /** Tried in each step. In factorial experiments, 8 to 14 beat 3 and 4. */
  private static final int EXCHANGES = 9;

  /** The same under rules or shortages. A judgement. */
  private static final int RULED_EXCHANGES = 3;

  /** Between two looks at the clock and the prices. It beat 50 in a factorial experiment. */
  private static final int STEPS_PER_ROUND = 25;

  /** The same under rules or shortages. A judgement. */
  private static final int RULED_STEPS_PER_ROUND = 50;

  public final BestState best;

  private final Solution solution;
  private final FlatInstance problem;
  private final SearchPrices prices;
  private final Scales scales;
  private final Dice dice;
  private final Deadline deadline;
  private final CustomerRuin customerRuin;
  private final DayRuin dayRuin;
  private final VisitChange visitChange;
  private final DayMove edgeExchange;
  private final TypeChange typeChange;
  private final FleetRuin fleetRuin;
  private final Spotlight spotlight;
  private final PriceControl excessPrice;
  private final PriceControl latenessPrice;
  private final double customerRuinShare;
  private final double feasibleShare;
  private final int stepsPerRound;
  private final int exchanges;
  private boolean audited;

  /** How many states of the current round had no late route. */
  private int onTime;

  private long steps;
  private double meanScore;
  private double earlyScore;

  public SolutionAnnealer(
      Solution solution,
      SearchPrices prices,
      Reinsertion reinsertion,
      Scales scales,
      RuinSizes sizes,
      Dice dice,
      Deadline deadline) {
    this.solution = solution;
    this.prices = prices;
    this.scales = scales;
    this.dice = dice;
    this.deadline = deadline;
    problem = solution.problem;
    best = new BestState(solution);
    Distortion distortion = new Distortion(reinsertion, dice, problem, scales);
    LoadShift loadShift = new LoadShift(solution, prices);
    customerRuin = new CustomerRuin(solution, reinsertion, dice, distortion, loadShift, sizes);
    dayRuin = new DayRuin(solution, prices, dice, loadShift, sizes);
    visitChange = new VisitChange(solution, prices, dice);
    edgeExchange =
        problem.ruled
            ? new RuledEdgeExchange(solution, prices, dice)
            : new EdgeExchange(solution, prices, dice);
    typeChange = new TypeChange(solution, prices, dice);
    fleetRuin = new FleetRuin(solution, prices, dice, loadShift, typeChange);
    spotlight = new Spotlight(solution, dice);
    excessPrice = new PriceControl(problem, scales.price);
    latenessPrice = new PriceControl(problem, scales.latenessPrice);
    double share = reinsertion.allowsWindows() ? WINDOWED_CUSTOMER_RUIN_SHARE : CUSTOMER_RUIN_SHARE;
    share = reinsertion.isRough() ? ROUGH_CUSTOMER_RUIN_SHARE : share;
    share = problem.days == 1 ? ONE_DAY_CUSTOMER_RUIN_SHARE : share;
    double affordable =
        problem.days == 1 ? RULED_ONE_DAY_EFFORT / problem.customers : RULED_CUSTOMER_RUIN_SHARE;
    boolean dear = problem.times != null && problem.customers > MOST_CHEAPLY_TIMED;
    customerRuinShare = dear ? Math.min(share, affordable) : share;
    double ruledShare = problem.times == null ? RULED_FEASIBLE_SHARE : TIMED_FEASIBLE_SHARE;
    boolean plain = !problem.ruled && problem.shortage == Shortage.FORBIDDEN;
    feasibleShare = plain ? FEASIBLE_SHARE : ruledShare;
    stepsPerRound = plain ? STEPS_PER_ROUND : RULED_STEPS_PER_ROUND;
    exchanges = plain ? EXCHANGES : RULED_EXCHANGES;
  }

  /** Makes every step {@linkplain Audit recompute} its figures in full. */
  public void audit() {
    audited = true;
  }

  /**
   * Anneals the current solution.
   *
   * @param bestKnown the best objective of earlier runs, or infinity
   */
  public void run(AnnealingCourse cooling, double bestKnown) {
    Span span = cooling.span();
    solution.commit();
    best.reset();
    best.consider();
    excessPrice.begin();
    latenessPrice.begin();
    steps = 0;
    meanScore = score();
    earlyScore = meanScore;
    int measuredEarly = 0;
    double started = deadline.elapsedSeconds();
    double progress = span.progress(0, 0);
    int measured = 0;
    while (progress < 1 && !deadline.hasPassed()) {
      double known = Math.min(bestKnown, best.objective());
      if (problem.logisticRatio) {
        prices.reward =
            known < Double.POSITIVE_INFINITY
                ? known
                : solution.routing() / (double) Math.max(1, solution.delivered());
      }
      int feasible = round(scales.temperature * cooling.temperature(progress), span.steps());

      if (progress >= 0.5) {
        meanScore += (score() - meanScore) / ++measured;
      }
      if (progress < EARLY_END) {
        if (progress >= 0.7 * EARLY_END) {
          earlyScore += (score() - earlyScore) / ++measuredEarly;
        }
      } else if (earlyScore > cooling.cutoff()) {
        break;
      }
      double before = progress;
      progress = span.progress(steps, deadline.elapsedSeconds() - started);
      boolean urgent =
          !best.exists() && (known == Double.POSITIVE_INFINITY || progress > URGENT_FROM);
      boolean overloaded = feasible < feasibleShare * stepsPerRound;
      boolean late = onTime < ON_TIME_SHARE * stepsPerRound;
      prices.excess = excessPrice.adapted(prices.excess, overloaded, urgent, before, progress);
      prices.lateness = latenessPrice.adapted(prices.lateness, late, urgent, before, progress);
    }
    best.consider();
  }

  /** The steps of the last run. */
  public long steps() {
    return steps;
  }

  /** The objective with excess priced, averaged over the second half of the last run. */
  public double meanScore() {
    return meanScore;
  }

  /** The same figure, averaged shortly before the first quarter of the last run ended. */
  public double earlyScore() {
    return earlyScore;
  }

  /** The {@linkplain PriceControl#typical typical} price of excess in the last run. */
  public double typicalExcessPrice() {
    return excessPrice.typical(prices.excess);
  }

  private double score() {
    double penalised =
        solution.cost()
            + prices.excess * (double) solution.excess()
            + solution.latenessCost(prices);
    return problem.logisticRatio
        ? penalised / (double) Math.max(1, solution.delivered())
        : penalised;
  }

  /** Returns how many of its states had no excess. */
  private int round(double temperature, long lastStep) {
    int feasible = 0;
    onTime = 0;
    for (int made = 0; made < stepsPerRound && steps < lastStep; made++) {
      step(temperature);
      steps++;
      boolean punctual = solution.lateness() == 0;
      onTime += punctual ? 1 : 0;
      if (solution.excess() == 0) {
        feasible++;
        if (punctual) {
          best.considerAt(steps);
        }
      }
    }
    return feasible;
  }

  private void step(double temperature) {
    spotlight.advance(steps);
    spotlight.aim();
    int day = spotlight.ruinDay;
    int seed = spotlight.ruinCustomer;
    double limit = solution.energy(prices) + allowance(temperature);
    double choice = dice.uniform();
    boolean accepted;
    if (choice < visitChange.share) {
      accepted = visitChange.apply(limit);
    } else if (choice < customerRuinShare) {
      accepted = customerRuin.apply(day, seed, limit);
    } else {
      accepted =
          problem.ruled ? fleetRuin.apply(day, seed, limit) : dayRuin.apply(day, seed, limit);
    }
    if (!accepted) {
      solution.rollBack();
    }
    double allowance = allowance(temperature);
    double before = audited ? solution.energy(prices) : 0;
    exchange(allowance);
    solution.commit();
    if (audited) {
      double added = solution.energy(prices) - before;
      Audit.agree("an exchange's cost", Math.min(added, allowance), added, before);
      Audit.verify(solution);
    }
  }

  private void exchange(double allowance) {
    for (int trial = 0; trial < exchanges; trial++) {
      if (edgeExchange.apply(spotlight.day(), spotlight.customer(), allowance)) {
        return;
      }
    }
    if (problem.fleet.types > 1) {
      typeChange.apply(dice.below(problem.days), 1 + dice.below(problem.customers), allowance);
    }
  }

  private double allowance(double temperature) {
    return temperature * dice.exponential();
  }
}
