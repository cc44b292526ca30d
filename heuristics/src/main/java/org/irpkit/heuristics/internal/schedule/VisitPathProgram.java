package org.irpkit.heuristics.internal.schedule;

import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Shortage;

/**
 * A quick stand-in for {@link MaximumLevelProgram}: a shortest path over the days, whose arcs lead
 * from one visit to the next. It keeps one path to each day and not a cost for each intake, so it
 * may miss the best schedule where vehicles are nearly full. It finds one whenever there is one.
 */
final class VisitPathProgram implements ScheduleProgram {
  /**
   * What a path gains by each unit that it could bring ahead of need, as a share of the price of
   * overload. From factorial experiments on DIMACS instances outside the quick set.
   */
  private static final double HEADROOM_WORTH = 0.3;

  private static final int NO_VISIT = -1;

  private final FlatInstance problem;

  /** By day: the least intake before it. */
  private final long[] least;

  // By day, of the path kept to it: its cost, that cost less the worth of its headroom, the most
  // intake that it allows, the day of its last visit, and the spare capacity there.
  private final double[] cost;
  private final double[] merit;
  private final long[] reach;
  private final int[] lastVisit;
  private final long[] spare;

  VisitPathProgram(FlatInstance problem) {
    this.problem = problem;
    least = new long[problem.days + 1];
    cost = new double[least.length];
    merit = new double[least.length];
    reach = new long[least.length];
    lastVisit = new int[least.length];
    spare = new long[least.length];
  }

  static boolean serves(FlatInstance problem) {
    return !problem.ruled
        && !problem.orderUpTo
        && !problem.logisticRatio
        && problem.shortage == Shortage.FORBIDDEN;
  }

  /** The price of overload must be finite. */
  @Override
  public boolean solve(int customer, CustomerSchedule schedule, SearchPrices prices) {
    int end = schedule.end;
    boolean open = end == problem.days;
    long[] required = problem.required[customer];
    long before = schedule.intakeBefore;
    long last = open ? Math.max(before, required[end - 1]) : schedule.intakeAfter;
    start(schedule.first, before, before);
    for (int day = schedule.first + 1; day < end; day++) {
      start(day, Math.max(before, required[day - 1]), before);
    }
    start(end, last, before);

    double rate =
        schedule.reversed ? -problem.holdingRate[customer] : problem.holdingRate[customer];
    for (int day = schedule.first; day < end; day++) {
      schedule.deliver(day, 0);
      if (cost[day] < Double.POSITIVE_INFINITY) {
        long most = Math.min(problem.room[customer][day], schedule.allowance[day]);
        extend(schedule, day, open ? most : Math.min(most, last), rate, prices.excess);
      }
    }
    if (cost[end] == Double.POSITIVE_INFINITY) {
      return false;
    }
    deliver(schedule, rate < 0);
    return true;
  }

  /** Starts a day with the path that has no visit, if the customer lasts so long. */
  private void start(int day, long needed, long before) {
    least[day] = needed;
    cost[day] = needed == before ? 0 : Double.POSITIVE_INFINITY;
    merit[day] = cost[day];
    reach[day] = before;
    lastVisit[day] = NO_VISIT;
  }

  /** Tries each way to visit on a day, with each day for the next visit. */
  private void extend(CustomerSchedule schedule, int day, long most, double rate, double price) {
    InsertionOptions options = schedule.options[day];
    int end = schedule.end;
    long before = schedule.intakeBefore;
    double heldSinceLastVisit = rate * (day - lastVisit[day]);
    for (int option = 0; option < options.count; option++) {
      long free = (long) options.spare[option];
      long unloaded = Math.min(most, reach[day] + free);
      double driven = cost[day] + options.detour[option];
      for (int next = day + 1; next <= end && least[next] <= most; next++) {
        long need = least[next];
        long over = Solution.positivePart(need - unloaded);
        long reached = unloaded + over;
        double total = driven + price * (double) over;
        if (rate < 0) {
          total += rate * (double) (reached - before) * (next - day);
        } else {
          // What does not fit today came with the last visit.
          long early = Solution.positivePart(need - over - free - least[day]);
          total +=
              rate * (double) (need - before) * (next - day) + heldSinceLastVisit * (double) early;
        }
        double value =
            next == end ? total : total - HEADROOM_WORTH * price * (double) (reached - need);
        if (value < merit[next]) {
          merit[next] = value;
          cost[next] = total;
          reach[next] = reached;
          lastVisit[next] = day;
          spare[next] = free;
        }
      }
    }
  }

  /** Follows the best path back, and delivers as early or as late as it allows. */
  private void deliver(CustomerSchedule schedule, boolean early) {
    long intake = early ? reach[schedule.end] : least[schedule.end];
    for (int next = schedule.end; lastVisit[next] != NO_VISIT; next = lastVisit[next]) {
      int day = lastVisit[next];
      long earlier =
          early ? reach[day] : Math.min(reach[day], Math.max(least[day], intake - spare[next]));
      schedule.deliver(day, (double) (intake - earlier));
      intake = earlier;
    }
  }
}
