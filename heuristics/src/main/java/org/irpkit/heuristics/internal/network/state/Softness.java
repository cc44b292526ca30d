package org.irpkit.heuristics.internal.network.state;

/**
 * How far a state may stray from the limits on depot stock and truck length. Costs are in the
 * network's currency, and quantities in truckloads.
 *
 * @param depotStiffness twice the cost of overdrawing by one truckload for a night; 0 for a hard
 *     limit and the true excess costs
 * @param margin the share of a truck's length, at its end, that already costs something to fill; 0
 *     for a hard limit
 * @param fullPrice the cost of a further truckload, at the margin, in a truck that is just full
 */
public record Softness(double depotStiffness, double margin, double fullPrice) {
  /** The true costs. A broken limit costs more than breaking it can gain. */
  public static final Softness NONE = new Softness(0, 0, 0);
}
