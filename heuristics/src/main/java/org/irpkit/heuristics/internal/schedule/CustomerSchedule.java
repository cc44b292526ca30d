package org.irpkit.heuristics.internal.schedule;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.FlatInstance;

/** One customer's choices, and the limits within which they are made. Reused from call to call. */
final class CustomerSchedule {
  /** Given: each day's ways to visit. */
  final InsertionOptions[] options;

  /** Given: the most that the supplier can have sent by each day. It never falls. */
  final long[] allowance;

  /** Given: what it should have taken by each day, lest the supplier pass its maximum level. */
  final long[] surplus;

  /** Given: the days to plan, from the first up to but without the end. */
  int first;

  int end;

  /** Given: the intake before the first day. */
  long intakeBefore;

  /** Given: the intake to reach on the last day, unless that ends the horizon. */
  long intakeAfter;

  /** Given: whether to plan as if holding cost had the opposite sign. */
  boolean reversed;

  final long[] quantity;
  final boolean[] visited;

  CustomerSchedule(FlatInstance problem) {
    options = new InsertionOptions[problem.days];
    Arrays.setAll(options, day -> new InsertionOptions(problem.vehicles));
    end = problem.days;
    allowance = new long[problem.days];
    surplus = new long[problem.days];
    quantity = new long[problem.days];
    visited = new boolean[problem.days];
  }

  /** Under the maximum-level policy, a day has a visit if it delivers or shortens a route. */
  void deliver(int day, double amount) {
    quantity[day] = (long) amount;
    visited[day] = amount > 0 || options[day].idleCost() < 0;
  }

  boolean takesSurplus() {
    long sent = 0;
    for (int day = 0; day < quantity.length; day++) {
      sent += quantity[day];
      if (sent < surplus[day]) {
        return false;
      }
    }
    return true;
  }

  int surplusDaysAfter(int day) {
    int count = 0;
    for (int later = day + 1; later < surplus.length; later++) {
      count += surplus[later] > 0 ? 1 : 0;
    }
    return count;
  }

  boolean isWithinAllowance() {
    long sent = 0;
    for (int day = 0; day < quantity.length; day++) {
      sent += quantity[day];
      if (sent > allowance[day]) {
        return false;
      }
    }
    return true;
  }
}
