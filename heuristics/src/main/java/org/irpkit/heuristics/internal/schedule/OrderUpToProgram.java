package org.irpkit.heuristics.internal.schedule;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.VisitRules;
import org.irpkit.model.Shortage;

/**
 * The DS recursion under the order-up-to policy. A visit fixes the intake, so a state is a label
 * for the last visit, and there are O(days²) of them. With lost sales and a scarce supplier, a
 * visit keeps every label that no other beats in both cost and quantity sent.
 */
final class OrderUpToProgram implements ScheduleProgram {
  private static final long NO_VISIT = -1;

  private final FlatInstance problem;
  private double excessPrice;

  /** The day's {@link CustomerSchedule#surplus}. */
  private long surplus;

  private int count;
  private long[] intake = new long[64];
  private long[] sent = new long[64];
  private long[] delivery = new long[64];
  private double[] cost = new double[64];
  private int[] parent = new int[64];

  OrderUpToProgram(FlatInstance problem) {
    this.problem = problem;
  }

  @Override
  public boolean solve(int customer, CustomerSchedule schedule, SearchPrices prices) {
    count = 1;
    excessPrice = prices.excess;
    int first = 0;
    for (int day = 0; day < problem.days; day++) {
      int last = count;
      InsertionOptions options = schedule.options[day];
      long locked = problem.visits.locked[customer][day];
      boolean free = locked == VisitRules.FREE;
      surplus = schedule.surplus[day];
      for (int label = first; label < last && (options.count > 0 || !free); label++) {
        long quantity = problem.room[customer][day] - intake[label];
        if (free ? quantity < problem.visits.minimumDelivery[customer] : quantity != locked) {
          continue;
        }
        double visit =
            !free
                ? 0
                : options.cost(
                    options.cheapest((double) quantity, prices.excess),
                    (double) quantity,
                    prices.excess);
        if (sent[label] + quantity <= schedule.allowance[day]
            && extend(customer, day, label, quantity, visit - prices.reward * (double) quantity)) {
          dropDominated(last);
        }
      }
      for (int label = first; label < last && free; label++) {
        extend(customer, day, label, NO_VISIT, 0);
      }
      first = last;
    }
    if (first == count) {
      return false;
    }
    int label = first;
    for (int other = first + 1; other < count; other++) {
      label = cost[other] < cost[label] ? other : label;
    }
    for (int day = problem.days - 1; day >= 0; day--) {
      schedule.visited[day] = delivery[label] != NO_VISIT;
      schedule.quantity[day] = Math.max(0, delivery[label]);
      label = parent[label];
    }
    return true;
  }

  /** Adds the label for the end of the day, if it is feasible. */
  private boolean extend(int customer, int day, int label, long visit, double visitCost) {
    long quantity = Math.max(0, visit);
    long reached = intake[label] + quantity;
    double total =
        cost[label] + visitCost + problem.deliveryPrice(customer, day) * (double) quantity;
    if (sent[label] + quantity < surplus) {
      total += excessPrice * (double) (surplus - sent[label] - quantity);
    }
    long missing = problem.need[customer][day] - reached;
    if (missing > 0 && problem.shortage != Shortage.FORBIDDEN) {
      boolean lost = problem.shortage == Shortage.LOST_SALES;
      total += (double) missing * problem.shortagePrice(customer, day);
      reached += lost ? missing : 0;
    }
    if (reached < problem.required[customer][day] || total == Double.POSITIVE_INFINITY) {
      return false;
    }
    if (count == cost.length) {
      grow();
    }
    intake[count] = reached;
    sent[count] = sent[label] + quantity;
    delivery[count] = visit;
    cost[count] = total;
    parent[count++] = label;
    return true;
  }

  /** Compares the newest label with the day's other visits, which start at {@code first}. */
  private void dropDominated(int first) {
    int newest = count - 1;
    for (int label = first; label < newest; label++) {
      if (dominates(label, newest)) {
        count--;
        return;
      }
    }
    int kept = first;
    for (int label = first; label <= newest; label++) {
      if (label == newest || !dominates(newest, label)) {
        intake[kept] = intake[label];
        sent[kept] = sent[label];
        delivery[kept] = delivery[label];
        cost[kept] = cost[label];
        parent[kept++] = parent[label];
      }
    }
    count = kept;
  }

  private boolean dominates(int label, int other) {
    return cost[label] <= cost[other]
        && (problem.ceiling == FlatInstance.NO_CEILING || sent[label] >= sent[other])
        && (!problem.supplierMayBind || sent[label] <= sent[other]);
  }

  private void grow() {
    intake = Arrays.copyOf(intake, 2 * count);
    sent = Arrays.copyOf(sent, 2 * count);
    delivery = Arrays.copyOf(delivery, 2 * count);
    cost = Arrays.copyOf(cost, 2 * count);
    parent = Arrays.copyOf(parent, 2 * count);
  }
}
