package org.irpkit.heuristics.internal.population;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.FlatInstance;

/**
 * The kinds of instance that the search treats differently, and the temperatures for each. With few
 * routes, a plan's cost depends most on how many each day has, so the search tries many short
 * anneals. With many, it depends on how well they are packed, which takes long ones.
 */
enum Regime {
  /** Rules make a step dear. From factorial experiments on DIMACS instances without rules. */
  RULED(0.15, 2, 0.93, 0.33, 0.25, 0.8, 0.01),

  /** From factorial experiments on DIMACS instances outside the quick set. */
  FEW_ROUTES(0.1, 2, 1.05, 0.38, 0.35, 0.8, 0.01),

  /** From trials of 1 to 6 s on instances with loads of a few pallets, and on 2,000 customers. */
  MANY_ROUTES(0.35, 1, 0.47, 0.17, 0.25, 0.8, 0.04),

  /** Plain vehicle routing. From trials of 3 s on three instances of Uchoa et al. */
  ONE_DAY(0.35, 2.5, 1.2, 0.4, 0.5, 2.5, 0.04);

  /** In full loads over the horizon. A judgement: the DIMACS instances have fewer. */
  private static final double MOST_OF_FEW_ROUTES = 20;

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
    if (problem.ruled) {
      return RULED;
    }
    if (problem.days == 1) {
      return ONE_DAY;
    }
    double needed =
        Arrays.stream(problem.need).mapToDouble(row -> Math.max(0, row[problem.days - 1])).sum();
    return needed > MOST_OF_FEW_ROUTES * (double) problem.capacity ? MANY_ROUTES : FEW_ROUTES;
  }

  boolean needsLongAnneals() {
    return this == MANY_ROUTES || this == ONE_DAY;
  }
}
