package org.irpkit.heuristics.internal.population;

import java.util.Arrays;
import org.irpkit.heuristics.internal.anneal.RuinSizes;
import org.irpkit.heuristics.internal.anneal.Scales;
import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Feature;
import org.irpkit.model.Shortage;

/**
 * The kinds of instance that the search treats differently, and the temperatures for each. With few
 * routes, a plan's cost depends most on how many each day has, so the search tries many short
 * anneals. With many, it depends on how well they are packed, which takes long ones.
 */
enum Regime {
  /**
   * Rules make a step dear, and so do shortages, under which DS takes all days. From factorial
   * experiments on DIMACS instances without rules or windows of days.
   */
  RULED(0.15, 2, 0.93, 0.33, 0.25, 0.8, 0.01),

  /**
   * Times and fixed costs put high walls between plans. In trials of 8 to 10 s on generated
   * instances of 200 customers, lone anneals from 5 and 10 did alike, and 1.5% better than from 1.
   * The other temperatures are a judgement.
   */
  LARGE_RULED(0.35, 7, 2, 0.7, 1, 7, 0.1),

  /** From factorial experiments on DIMACS instances outside the quick set. */
  FEW_ROUTES(0.08, 2, 3.5, 0.32, 0.25, 0.8, 0.01),

  /** Many routes under rules. From trials of 1 to 6 s on pallets, and on 2,000 customers. */
  MANY_ROUTES(0.35, 1, 0.47, 0.17, 0.25, 0.8, 0.04),

  /**
   * Many routes, and no rules. Steps are small, and DS looks only beside neighbours. From factorial
   * experiments of 2 to 7 s on instances with loads of a few pallets.
   */
  PACKED(0.1, 1.3, 0.8, 0.28, 0.3, 1.2, 0.05),

  /** Vehicle routing. From trials of 3 s on three instances of Uchoa et al. */
  ONE_DAY(0.35, 2.5, 1.2, 0.4, 0.5, 2.5, 0.04);

  /** In full loads over the horizon. A judgement: the DIMACS instances have fewer. */
  private static final double MOST_OF_FEW_ROUTES = 20;

  /** In customer-days. Under rules, a population won at 420, and a lone anneal at 1,000. */
  private static final int MOST_FOR_SHORT_ANNEALS = 600;

  /** In customer-days. On instances of 5 and 10 customers, rough DS often missed the optimum. */
  private static final int MOST_FOR_EXACT_DS = 60;

  /** In the prices' units. A judgement: an anneal's price is mostly far lower. */
  private static final double ROUGH_BELOW = 20;

  /** Of the budget. */
  final double raceShare;

  // Where each kind of anneal starts.
  final double raceHot;
  final double firstChildHot;
  final double lastChildHot;
  final double finishHot;
  final double loneHot;

  /** Where the last anneal ends. */
  final double finishCold;

  Regime(
      double raceShare,
      double raceHot,
      double firstChildHot,
      double lastChildHot,
      double finishHot,
      double loneHot,
      double finishCold) {
    this.raceShare = raceShare;
    this.raceHot = raceHot;
    this.firstChildHot = firstChildHot;
    this.lastChildHot = lastChildHot;
    this.finishHot = finishHot;
    this.loneHot = loneHot;
    this.finishCold = finishCold;
  }

  static Regime of(FlatInstance problem) {
    if (problem.ruled && problem.customers * problem.days <= MOST_FOR_SHORT_ANNEALS) {
      return RULED;
    }
    if (problem.days == 1) {
      return ONE_DAY;
    }
    if (problem.times != null || problem.instance.uses(Feature.VEHICLE_COSTS)) {
      return LARGE_RULED;
    }
    double needed =
        Arrays.stream(problem.need).mapToDouble(row -> Math.max(0, row[problem.days - 1])).sum();
    if (problem.ruled) {
      return MANY_ROUTES;
    }
    if (needed > MOST_OF_FEW_ROUTES * (double) problem.capacity) {
      return PACKED;
    }
    return problem.shortage == Shortage.FORBIDDEN ? FEW_ROUTES : RULED;
  }

  Reinsertion reinsertion(Solution solution, SearchPrices prices, Scales scales) {
    return switch (this) {
      case FEW_ROUTES ->
          solution.problem.customers * solution.problem.days > MOST_FOR_EXACT_DS
              ? Reinsertion.rough(solution, prices, ROUGH_BELOW * scales.price)
              : Reinsertion.near(solution, prices);
      case PACKED -> Reinsertion.near(solution, prices);
      default -> Reinsertion.fast(solution, prices);
    };
  }

  RuinSizes ruinSizes() {
    return this == PACKED ? RuinSizes.PACKED : RuinSizes.USUAL;
  }

  boolean needsLongAnneals() {
    return this != RULED && this != FEW_ROUTES;
  }
}
