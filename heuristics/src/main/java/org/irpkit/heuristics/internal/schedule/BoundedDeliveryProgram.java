package org.irpkit.heuristics.internal.schedule;

import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.VisitRules;
import org.irpkit.model.Shortage;

/**
 * The DS recursion under the maximum-level policy, for a customer whose deliveries have a floor: a
 * minimum delivery, a locked visit, or a supplier that must get rid of stock. Cost need not rise
 * with the intake then, so it always runs forward, and is slower than {@link MaximumLevelProgram}.
 *
 * <p>It is exact, but for lost sales together with a limit of the supplier: intake counts the sales
 * lost, which take nothing from the supplier. The schedule is then a good one.
 */
final class BoundedDeliveryProgram implements ScheduleProgram {
  private static final double INFINITY = PiecewiseFunctions.INFINITY;

  private final FlatInstance problem;
  private final PiecewiseFunctions functions = new PiecewiseFunctions();
  private final DeliveryStep anyDelivery = new DeliveryStep(functions);
  private final MinimumDeliveryStep largeDelivery = new MinimumDeliveryStep(functions);

  /** By day: the cost function in the morning, and its first finite point. */
  private final int[] costs;

  private final double[] starts;

  /**
   * By day: the intake from which an empty tank is reached most cheaply; NaN if no sale is lost.
   */
  private final double[] beforeLoss;

  BoundedDeliveryProgram(FlatInstance problem) {
    this.problem = problem;
    costs = new int[problem.days + 1];
    starts = new double[problem.days + 1];
    beforeLoss = new double[problem.days];
  }

  @Override
  public boolean solve(int customer, CustomerSchedule schedule, SearchPrices prices) {
    anyDelivery.overloadPrice = prices.excess;
    largeDelivery.overloadPrice = prices.excess;
    largeDelivery.minimum = (double) problem.visits.minimumDelivery[customer];
    if (problem.shortage != Shortage.LOST_SALES) {
      return run(customer, schedule, prices, true);
    }
    return run(customer, schedule, prices, false)
        && ((schedule.isWithinAllowance() && schedule.takesSurplus())
            || run(customer, schedule, prices, true));
  }

  private boolean run(
      int customer, CustomerSchedule schedule, SearchPrices prices, boolean mindSupplier) {
    functions.reset();
    costs[schedule.first] = functions.begin();
    starts[schedule.first] = (double) schedule.intakeBefore;
    functions.append(starts[schedule.first], 0, 0);
    functions.finish();
    long surelyLost = 0;
    boolean open = schedule.end == problem.days;
    for (int day = schedule.first; day < schedule.end; day++) {
      long need = problem.need[customer][day];
      long required =
          open || day < schedule.end - 1 ? problem.required[customer][day] : schedule.intakeAfter;
      long room = problem.room[customer][day];
      long most =
          Math.min(
              open ? room : Math.min(room, schedule.intakeAfter),
              mindSupplier ? schedule.allowance[day] + surelyLost : Long.MAX_VALUE);
      boolean mayLose =
          problem.shortage == Shortage.LOST_SALES
              && required <= need
              && (double) need > starts[day];
      double from = mayLose ? starts[day] : Math.max(starts[day], (double) required);
      boolean overflows = mindSupplier && (double) schedule.surplus[day] > from;
      if (overflows && prices.excess == INFINITY) {
        from = (double) schedule.surplus[day];
        mayLose &= (double) need > from;
      }
      int cost = deliver(customer, day, schedule.options[day], from, (double) most);
      if (overflows && prices.excess < INFINITY) {
        cost = functions.withHinge(cost, from, (double) schedule.surplus[day], prices.excess);
      }
      beforeLoss[day] = Double.NaN;
      if (mayLose) {
        // A lost sale would pass for stock taken from the supplier on the later days.
        double surcharge =
            mindSupplier && prices.excess < INFINITY
                ? prices.excess * schedule.surplusDaysAfter(day)
                : 0;
        cost = loseSales(customer, day, cost, from, problem.lossPrice(customer, day) + surcharge);
        from = (double) need;
        surelyLost = Math.max(surelyLost, need - schedule.allowance[day]);
      } else if (problem.shortage == Shortage.BACKORDERS) {
        cost = functions.withHinge(cost, from, (double) need, problem.shortagePrice(customer, day));
      }
      if (!keep(day + 1, cost, from, problem.holdingRate[customer])) {
        return false;
      }
    }
    traceBack(customer, schedule, prices.reward);
    return true;
  }

  private int deliver(int customer, int day, InsertionOptions options, double from, double to) {
    long locked = problem.visits.locked[customer][day];
    if (locked != VisitRules.FREE) {
      int moved = functions.shifted(costs[day], starts[day], (double) locked);
      return functions.lowerEnvelope(moved, moved, 0, 0, from, to);
    }
    return largeDelivery.minimum > 0
        ? largeDelivery.apply(costs[day], starts[day], options, from, to)
        : anyDelivery.apply(costs[day], starts[day], options, from, to);
  }

  private int loseSales(int customer, int day, int cost, double from, double price) {
    double need = (double) problem.need[customer][day];
    double origin = functions.argumentOfMinimum(cost, from, need, -price);
    beforeLoss[day] = origin;
    return functions.startingWith(
        cost, need, functions.valueAt(cost, origin) + price * (need - origin));
  }

  /** Adds a day's holding cost, drops a gap at the start, and tells whether anything is left. */
  private boolean keep(int index, int cost, double from, double rate) {
    functions.addSlope(cost, rate);
    double[] data = functions.data;
    int piece = cost;
    double start = from;
    for (;
        data[piece + 1] == INFINITY && data[piece] < INFINITY;
        piece += PiecewiseFunctions.PIECE) {
      start = data[piece] + 1;
    }
    costs[index] = piece;
    starts[index] = start;
    return data[piece + 1] < INFINITY;
  }

  private void traceBack(int customer, CustomerSchedule schedule, double reward) {
    double intake =
        functions.argumentOfMinimum(costs[schedule.end], starts[schedule.end], INFINITY, -reward);
    for (int day = schedule.end - 1; day >= schedule.first; day--) {
      boolean emptied =
          !Double.isNaN(beforeLoss[day]) && intake == (double) problem.need[customer][day];
      double target = emptied ? beforeLoss[day] : intake;
      long locked = problem.visits.locked[customer][day];
      if (locked != VisitRules.FREE) {
        intake = target - (double) locked;
      } else if (largeDelivery.minimum > 0) {
        intake = largeDelivery.origin(costs[day], starts[day], schedule.options[day], target);
      } else {
        intake = anyDelivery.origin(costs[day], starts[day], schedule.options[day], target);
      }
      schedule.deliver(day, target - intake);
      schedule.visited[day] &= target - intake >= largeDelivery.minimum;
    }
  }
}
