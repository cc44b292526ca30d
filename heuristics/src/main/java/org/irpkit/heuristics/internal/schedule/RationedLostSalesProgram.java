package org.irpkit.heuristics.internal.schedule;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;

/**
 * The DS recursion for lost sales when the supplier runs short. The intake then no longer tells
 * what the supplier has sent, so there is one cost function for each quantity lost so far. This is
 * exact, but unlike the other programs it takes longer as quantities grow: O(demand²).
 */
final class RationedLostSalesProgram implements ScheduleProgram {

  private final FlatInstance problem;
  private final PiecewiseFunctions functions = new PiecewiseFunctions();
  private final DeliveryStep step = new DeliveryStep(functions);

  /** By day and quantity lost before it: the cost function in the morning. */
  private final int[][] costs;

  /** By day and quantity lost through it: that day's loss on the cheapest way to an empty tank. */
  private final int[][] losses;

  private final int[] delivered;
  private final double[] emptyCost;

  RationedLostSalesProgram(FlatInstance problem, int largestNeed) {
    delivered = new int[largestNeed + 1];
    emptyCost = new double[largestNeed + 1];
    this.problem = problem;
    costs = new int[problem.days + 1][largestNeed + 1];
    losses = new int[problem.days][largestNeed + 1];
  }

  @Override
  public boolean solve(int customer, CustomerSchedule schedule, SearchPrices prices) {
    step.overloadPrice = prices.excess;
    functions.reset();
    costs[0][0] = functions.begin();
    functions.append(0, 0, 0);
    functions.finish();
    for (int day = 0; day < problem.days; day++) {
      advance(customer, day, schedule);
    }
    int days = problem.days;
    double floor = (double) Math.max(start(customer, days), problem.required[customer][days - 1]);
    double best = PiecewiseFunctions.INFINITY;
    double intake = 0;
    int lost = 0;
    for (int layer = 0; layer <= start(customer, days); layer++) {
      double argument =
          functions.argumentOfMinimum(costs[days][layer], floor, PiecewiseFunctions.INFINITY, 0);
      if (functions.valueAt(costs[days][layer], argument) < best) {
        best = functions.valueAt(costs[days][layer], argument);
        intake = argument;
        lost = layer;
      }
    }
    for (int day = days - 1; day >= 0 && best < PiecewiseFunctions.INFINITY; day--) {
      int loss = intake == start(customer, day + 1) ? losses[day][lost] : 0;
      double target = intake - loss;
      lost -= loss;
      intake = step.origin(costs[day][lost], start(customer, day), schedule.options[day], target);
      schedule.deliver(day, target - intake);
    }
    return best < PiecewiseFunctions.INFINITY;
  }

  private void advance(int customer, int day, CustomerSchedule schedule) {
    int from = start(customer, day);
    int need = start(customer, day + 1);
    double price = problem.lossPrice(customer, day);
    Arrays.fill(emptyCost, 0, need + 1, PiecewiseFunctions.INFINITY);
    Arrays.fill(delivered, 0, need + 1, functions.begin());
    functions.finish();
    for (int lost = 0; lost <= from; lost++) {
      if (functions.data[costs[day][lost] + 1] == PiecewiseFunctions.INFINITY) {
        continue;
      }
      double most = (double) Math.min(problem.room[customer][day], schedule.allowance[day] + lost);
      delivered[lost] = step.apply(costs[day][lost], from, schedule.options[day], from, most);
      for (int loss = 0; loss <= need - from; loss++) {
        double cost = functions.valueAt(delivered[lost], need - loss) + price * loss;
        if (cost < emptyCost[lost + loss]) {
          emptyCost[lost + loss] = cost;
          losses[day][lost + loss] = loss;
        }
      }
    }
    for (int lost = 0; lost <= need; lost++) {
      costs[day + 1][lost] = functions.startingWith(delivered[lost], need, emptyCost[lost]);
      functions.addSlope(costs[day + 1][lost], problem.holdingRate[customer]);
    }
  }

  /** The least intake in the morning of a day, which is also the most that can have been lost. */
  private int start(int customer, int day) {
    return day == 0 ? 0 : (int) Math.max(0, problem.need[customer][day - 1]);
  }
}
