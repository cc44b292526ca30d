package org.irpkit.heuristics.internal.anneal;

/**
 * How much one step of an anneal removes at most.
 *
 * @param customers those that DS then puts back
 * @param stops those that leave one day
 * @param windowDays the days on which DS works, unless it takes all
 * @param wholeHorizonDays this over the horizon is the share of DS steps on all days
 */
public record RuinSizes(int customers, int stops, int windowDays, double wholeHorizonDays) {
  /**
   * In factorial experiments on DIMACS instances outside the quick set, 3, 7 or 8 customers, 8 or 9
   * stops and fewer steps on all days did no better. Windows of 2 to 10 days gained about as much
   * per second on 2,000 customers.
   */
  public static final RuinSizes USUAL = new RuinSizes(5, 15, 5, 3);

  /**
   * Where routes are many and full, a large ruin seldom fits together again. From factorial
   * experiments on instances with loads of a few pallets.
   */
  public static final RuinSizes PACKED = new RuinSizes(3, 6, 7, 0.5);
}
