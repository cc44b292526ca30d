package org.irpkit.model.network;

import java.math.BigDecimal;
import java.util.List;
import org.irpkit.model.Violation;

/**
 * What {@link NetworkChecker} found: every violation, the exact costs, and the stock day by day.
 */
public final class NetworkVerdict {
  private final List<NetworkViolation> violations;
  private final NetworkCosts costs;
  private final long[][][] levels;
  private final long[][][] shortages;
  private final int[][] arrivals;
  private final List<BigDecimal> loads;

  NetworkVerdict(
      List<NetworkViolation> violations,
      NetworkCosts costs,
      long[][][] levels,
      long[][][] shortages,
      int[][] arrivals,
      List<BigDecimal> loads) {
    this.violations = List.copyOf(violations);
    this.costs = costs;
    this.levels = levels;
    this.shortages = shortages;
    this.arrivals = arrivals;
    this.loads = loads;
  }

  public boolean isFeasible() {
    return violations.isEmpty();
  }

  /** Those of the routes in order, then those of the depots. */
  public List<NetworkViolation> violations() {
    return violations;
  }

  public NetworkCosts costs() {
    return costs;
  }

  /** A site's stock in the evening of a day. Negative where a depot sends more than it has. */
  public long level(int site, int commodity, int day) {
    return levels[site][commodity][day];
  }

  /** The demand lost on a day. */
  public long shortage(int site, int commodity, int day) {
    return shortages[site][commodity][day];
  }

  /** The day on which a route reaches a stop; {@link Violation#NONE} if it names no real site. */
  public int arrivalDay(int route, int stop) {
    return arrivals[route][stop];
  }

  /** The length on board at a route's departure. */
  public BigDecimal load(int route) {
    return loads.get(route);
  }
}
