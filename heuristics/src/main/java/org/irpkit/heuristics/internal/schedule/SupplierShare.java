package org.irpkit.heuristics.internal.schedule;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Shortage;

/**
 * Tells DS how much of the supplier's stock a customer may take, and how much it should take to
 * keep the supplier under its maximum level. Customers that are out count too: the supplier keeps
 * back what they must receive, and expects them to take what they took before.
 */
final class SupplierShare {
  private static final long UNLIMITED = Long.MAX_VALUE / 4;

  private final Solution solution;
  private final FlatInstance problem;
  private final CustomerSchedule schedule;

  // By day, summed from the start, for the customers that are out.
  private final long[] reserved;
  private final long[] expected;

  /** By customer and day: its part of {@link #expected}. Empty without a maximum level. */
  private final long[][] expectedOf;

  SupplierShare(Solution solution, CustomerSchedule schedule) {
    this.solution = solution;
    this.schedule = schedule;
    problem = solution.problem;
    reserved = new long[problem.days];
    expected = new long[problem.days];
    expectedOf =
        new long[problem.ceiling == FlatInstance.NO_CEILING ? 0 : problem.customers + 1]
            [problem.days];
    liftRation();
  }

  /** Call it just before the customer's visits go. */
  void reserve(int customer) {
    keepBack(customer, 1);
    long taken = 0;
    for (int day = 0; expectedOf.length > 0 && day < problem.days; day++) {
      taken += solution.days[day].quantity[customer];
      expectedOf[customer][day] = Math.max(taken, leastSent(customer, day));
      expected[day] += expectedOf[customer][day];
    }
  }

  void release(int customer) {
    keepBack(customer, -1);
    stopExpecting(customer);
  }

  /** Call it just before the customer's visits in a window of days go. */
  void expectInWindow(int customer) {
    long taken = 0;
    for (int day = schedule.first; expectedOf.length > 0 && day < schedule.end; day++) {
      taken += solution.days[day].quantity[customer];
      expectedOf[customer][day] = taken;
      expected[day] += taken;
    }
  }

  void stopExpecting(int customer) {
    for (int day = schedule.first; expectedOf.length > 0 && day < schedule.end; day++) {
      expected[day] -= expectedOf[customer][day];
    }
  }

  /** Sets the schedule's surplus, and tells whether there is any. */
  boolean findSurplus() {
    boolean any = false;
    long shipped = 0;
    for (int day = 0; expectedOf.length > 0 && day < schedule.end; day++) {
      shipped += solution.days[day].shipped();
      long surplus = problem.supply[day] - problem.ceiling - shipped - expected[day];
      schedule.surplus[day] = surplus + schedule.intakeBefore;
      any |= day >= schedule.first && surplus > 0;
    }
    return any;
  }

  /**
   * Sets the schedule's allowance, and tells whether the others leave the supplier solvent.
   *
   * @param soft whether the customer may overdraw the supplier by what it must receive
   */
  boolean ration(int customer, boolean soft) {
    long[] allowance = schedule.allowance;
    long shipped = 0;
    for (int day = 0; day < schedule.end; day++) {
      shipped += solution.days[day].shipped();
      allowance[day] = problem.supply[day] - shipped - reserved[day] + schedule.intakeBefore;
      if (soft) {
        allowance[day] = Math.max(allowance[day], leastIntake(customer, day));
      }
    }
    for (int day = schedule.end - 2; day >= schedule.first; day--) {
      allowance[day] = Math.min(allowance[day], allowance[day + 1]);
    }
    return allowance[schedule.first] >= schedule.intakeBefore;
  }

  /** As {@link #reserve} with a sign of 1, and {@link #release} with -1, for a window of days. */
  void keepBackInWindow(int customer, int sign) {
    for (int day = schedule.first; problem.supplierMayBind && day < schedule.end; day++) {
      reserved[day] += sign * (leastIntake(customer, day) - schedule.intakeBefore);
    }
  }

  private long leastIntake(int customer, int day) {
    return day == schedule.end - 1 && schedule.end < problem.days
        ? schedule.intakeAfter
        : Math.max(schedule.intakeBefore, leastSent(customer, day));
  }

  void liftRation() {
    Arrays.fill(schedule.allowance, UNLIMITED);
  }

  private void keepBack(int customer, int sign) {
    long locked = 0;
    for (int day = 0; problem.supplierMayBind && day < problem.days; day++) {
      locked +=
          problem.visits.hasLock[customer] ? Math.max(0, problem.visits.locked[customer][day]) : 0;
      reserved[day] += sign * Math.max(locked, leastSent(customer, day));
    }
  }

  /** With lost sales, part of the required intake need not come from the supplier. */
  private long leastSent(int customer, int day) {
    return problem.shortage == Shortage.LOST_SALES ? 0 : problem.required[customer][day];
  }
}
