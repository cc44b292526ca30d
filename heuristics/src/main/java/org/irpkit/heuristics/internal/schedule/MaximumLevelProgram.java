package org.irpkit.heuristics.internal.schedule;

import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.model.Shortage;
import org.jspecify.annotations.Nullable;

/**
 * The DS recursion under the maximum-level policy. The state is the customer's intake, and its cost
 * a piecewise-linear function, so the work depends on days, options and pieces, not on quantities.
 *
 * <p>It is fastest where cost rises with the state. That holds going forward in time if stock costs
 * more at the customer than at the supplier. Otherwise it holds going backward with the intake
 * negated, so the same steps then run on that mirror image.
 */
final class MaximumLevelProgram implements ScheduleProgram {
  // The largest need over the horizon, in steps, that goes to the rationed program.
  private static final int LARGEST_EXACT_NEED = 10_000;
  private static final int LARGEST_QUICK_NEED = 20;

  private final FlatInstance problem;
  private final PiecewiseFunctions functions = new PiecewiseFunctions();
  private final DeliveryStep step = new DeliveryStep(functions);

  /** By step: the cost function that it takes, and where that starts. */
  private final int[] costs;

  private final double[] starts;

  /** By day, with lost sales: the intake from which an empty tank is reached most cheaply. */
  private final double[] beforeLoss;

  private final @Nullable ScheduleProgram rationedLostSales;

  private final int largestRationedNeed;

  /**
   * Without {@code exact}, lost sales under a scarce supplier get the best schedule only if the
   * quantities are tiny, and else a good one.
   */
  MaximumLevelProgram(FlatInstance problem, boolean exact) {
    largestRationedNeed = exact ? LARGEST_EXACT_NEED : LARGEST_QUICK_NEED;
    rationedLostSales =
        problem.supplierMayBind && problem.shortage == Shortage.LOST_SALES
            ? new RationedLostSalesProgram(problem, largestRationedNeed)
            : null;
    this.problem = problem;
    costs = new int[problem.days + 1];
    starts = new double[problem.days + 1];
    beforeLoss = new double[problem.days];
  }

  @Override
  public boolean solve(int customer, CustomerSchedule schedule, SearchPrices prices) {
    step.overloadPrice = prices.excess;
    step.rising = problem.shortage == Shortage.FORBIDDEN;
    double rate = rate(customer, schedule);
    if (step.rising && (rate < 0 || (rate == 0 && prices.reward > 0))) {
      return backward(customer, schedule, prices.reward);
    }
    if (problem.shortage != Shortage.LOST_SALES) {
      return forward(customer, schedule, prices.reward, true);
    }
    // Intake counts lost sales, so the supplier's limit on it depends on the path taken.
    if (!forward(customer, schedule, 0, false)) {
      return false;
    }
    if (schedule.isWithinAllowance()) {
      return true;
    }
    if (rationedLostSales != null
        && problem.need[customer][problem.days - 1] <= largestRationedNeed) {
      return rationedLostSales.solve(customer, schedule, prices);
    }
    return forward(customer, schedule, 0, true);
  }

  private double rate(int customer, CustomerSchedule schedule) {
    return schedule.reversed ? -problem.holdingRate[customer] : problem.holdingRate[customer];
  }

  private boolean forward(
      int customer, CustomerSchedule schedule, double reward, boolean rationed) {
    int days = schedule.end;
    boolean open = days == problem.days;
    long[] need = problem.need[customer];
    long[] required = problem.required[customer];
    double rate = rate(customer, schedule);
    boolean losing = problem.shortage == Shortage.LOST_SALES;
    long useful =
        rate >= 0 && reward == 0 ? Math.max(need[days - 1], required[days - 1]) : Long.MAX_VALUE;
    useful = open ? Math.max(useful, schedule.intakeBefore) : schedule.intakeAfter;
    long surelyLost = 0;
    begin(schedule.first, (double) schedule.intakeBefore, (double) schedule.intakeBefore, 0);
    for (int day = schedule.first; day < days; day++) {
      long most = Math.min(problem.room[customer][day], useful);
      if (rationed) {
        most = Math.min(most, schedule.allowance[day] + surelyLost);
      }
      boolean mayLose = losing && required[day] <= need[day] && (double) need[day] > starts[day];
      double from = mayLose ? starts[day] : Math.max(starts[day], (double) required[day]);
      from = open || day < days - 1 ? from : (double) useful;
      int cost = step.apply(costs[day], starts[day], schedule.options[day], from, (double) most);
      beforeLoss[day] = from;
      if (mayLose) {
        cost = loseSales(customer, day, cost, from);
        from = (double) need[day];
        surelyLost = Math.max(surelyLost, need[day] - schedule.allowance[day]);
      } else if (problem.shortage == Shortage.BACKORDERS) {
        cost =
            functions.withHinge(
                cost, from, (double) need[day], problem.shortagePrice(customer, day));
      }
      if (!keep(day + 1, cost, from, rate)) {
        return false;
      }
    }
    double intake =
        functions.argumentOfMinimum(
            costs[days], starts[days], PiecewiseFunctions.INFINITY, -reward);
    for (int day = days - 1; day >= schedule.first; day--) {
      double target = intake == starts[day + 1] ? beforeLoss[day] : intake;
      intake = step.origin(costs[day], starts[day], schedule.options[day], target);
      schedule.deliver(day, target - intake);
    }
    return true;
  }

  /** Lifts every intake under the day's need up to it, at the price of the sales lost. */
  private int loseSales(int customer, int day, int cost, double from) {
    double need = (double) problem.need[customer][day];
    double price = problem.lossPrice(customer, day);
    double origin = functions.argumentOfMinimum(cost, from, need, -price);
    beforeLoss[day] = origin;
    return functions.startingWith(
        cost, need, functions.valueAt(cost, origin) + price * (need - origin));
  }

  private boolean backward(int customer, CustomerSchedule schedule, double reward) {
    int days = schedule.end;
    int first = schedule.first;
    boolean open = days == problem.days;
    long[] required = problem.required[customer];
    double rate = rate(customer, schedule);
    double initial = (double) -schedule.intakeBefore;
    double lowest = -most(customer, schedule, days - 1);
    double highest =
        Math.min(initial, (double) -(open ? required[days - 1] : schedule.intakeAfter));
    if (lowest > highest) {
      return false;
    }
    begin(0, open ? lowest : highest, highest, reward - rate);
    for (int done = 0; done < days - first; done++) {
      int day = days - 1 - done;
      double from =
          day == first ? initial : Math.max(starts[done], -most(customer, schedule, day - 1));
      double to = day == first ? initial : Math.min(initial, (double) -required[day - 1]);
      if (!keep(
          done + 1,
          step.apply(costs[done], starts[done], schedule.options[day], from, to),
          from,
          -rate)) {
        return false;
      }
    }
    double state = initial;
    for (int day = first; day < days; day++) {
      int done = days - 1 - day;
      double origin = step.origin(costs[done], starts[done], schedule.options[day], state);
      schedule.deliver(day, state - origin);
      state = origin;
    }
    return true;
  }

  private double most(int customer, CustomerSchedule schedule, int day) {
    return (double) Math.min(problem.room[customer][day], schedule.allowance[day]);
  }

  private void begin(int index, double from, double to, double slope) {
    functions.reset();
    costs[index] = functions.begin();
    starts[index] = from;
    functions.append(to, 0, slope);
    functions.finish();
  }

  /** Adds a day's holding cost, and tells whether any state is reachable. */
  private boolean keep(int index, int cost, double from, double rate) {
    functions.addSlope(cost, rate);
    costs[index] = cost;
    starts[index] = from;
    return functions.data[cost + 1] < PiecewiseFunctions.INFINITY;
  }
}
