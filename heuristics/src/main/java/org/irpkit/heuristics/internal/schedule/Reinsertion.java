package org.irpkit.heuristics.internal.schedule;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Shortage;

/**
 * The DS operator on a solution: takes customers out of all days, and puts each back with the best
 * days, routes and quantities. It allocates nothing once its arrays have grown.
 *
 * <p>While a customer is out, the supplier keeps back what it must receive, so that those put back
 * before it cannot starve it. Every {@link #remove} must therefore be followed by a {@link
 * #reinsert}.
 */
public final class Reinsertion {
  /** Above this many customers, {@link #fast} looks for insertions only beside neighbours. */
  private static final int FULL_SEARCH_CUSTOMERS = 300;

  private static final long UNLIMITED = Long.MAX_VALUE / 4;

  private final Solution solution;
  private final FlatInstance problem;
  private final SearchPrices prices;
  private final InsertionSearch search;
  private final ScheduleProgram program;
  private final CustomerSchedule schedule;
  private final long[] reserved;
  private final double[] surcharge;
  private double detourFactor = 1;
  private boolean distorted;

  private Reinsertion(Solution solution, SearchPrices prices, boolean exact) {
    this.solution = solution;
    this.prices = prices;
    problem = solution.problem;
    search = new InsertionSearch(solution, !exact && problem.customers > FULL_SEARCH_CUSTOMERS);
    program =
        problem.orderUpTo ? new OrderUpToProgram(problem) : new MaximumLevelProgram(problem, exact);
    schedule = new CustomerSchedule(problem);
    reserved = new long[problem.days];
    surcharge = new double[problem.days];
    Arrays.fill(schedule.allowance, UNLIMITED);
  }

  /** Considers every position of every route. */
  public static Reinsertion exact(Solution solution, SearchPrices prices) {
    return new Reinsertion(solution, prices, true);
  }

  /**
   * For searches. It departs from {@link #exact} where that would slow down: on large instances,
   * and for lost sales under a scarce supplier.
   */
  public static Reinsertion fast(Solution solution, SearchPrices prices) {
    return new Reinsertion(solution, prices, false);
  }

  public void remove(int customer) {
    solution.removeEverywhere(customer);
    reserve(customer, 1);
  }

  /**
   * Puts a removed customer back. At a finite excess price this fails only if no schedule at all
   * keeps the customer's own limits; the supplier is then overdrawn only where it has to be.
   *
   * @return false if there is no schedule, in which case the customer has no visit
   */
  public boolean reinsert(int customer) {
    reserve(customer, -1);
    for (int day = 0; day < problem.days; day++) {
      search.find(
          day, customer, largestDelivery(customer, day), prices.excess, schedule.options[day]);
      if (distorted) {
        schedule.options[day].distort(detourFactor, surcharge[day]);
      }
    }
    boolean found =
        problem.supplierMayBind
            ? solveRationed(customer)
            : program.solve(customer, schedule, prices);
    for (int day = 0; found && day < problem.days; day++) {
      if (schedule.visited[day]) {
        place(day, customer, schedule.quantity[day]);
      }
    }
    solution.settle(customer);
    return found;
  }

  /** Gives up on a removed customer. The caller then rolls the solution back. */
  public void abandon(int customer) {
    reserve(customer, -1);
  }

  /** Removes a customer and puts it back. */
  public boolean reschedule(int customer) {
    remove(customer);
    return reinsert(customer);
  }

  /**
   * Makes reinsertions see a day's visits as dearer than they are, until {@link #seeTrueDetours}.
   */
  public void surcharge(int day, double amount) {
    surcharge[day] = amount;
    distorted = true;
  }

  /** Makes reinsertions see all detours times a positive factor, until {@link #seeTrueDetours}. */
  public void scaleDetours(double factor) {
    detourFactor = factor;
    distorted = true;
  }

  public void seeTrueDetours() {
    if (distorted) {
      Arrays.fill(surcharge, 0);
      detourFactor = 1;
      distorted = false;
    }
  }

  /** Adds one visit with a given quantity where it costs least, overload included. */
  public void insertVisit(int day, int customer, long quantity) {
    search.find(day, customer, quantity, prices.excess, schedule.options[day]);
    place(day, customer, quantity);
  }

  private void place(int day, int customer, long quantity) {
    InsertionOptions options = schedule.options[day];
    solution.insert(
        day, customer, options.after[options.cheapest((double) quantity, prices.excess)], quantity);
  }

  private long largestDelivery(int customer, int day) {
    long[] floor =
        problem.shortage == Shortage.LOST_SALES
            ? problem.need[customer]
            : problem.required[customer];
    return problem.room[customer][day] - (day == 0 ? 0 : Solution.positivePart(floor[day - 1]));
  }

  private void reserve(int customer, int sign) {
    // With lost sales, part of the required intake need not come from the supplier.
    if (problem.supplierMayBind && problem.shortage != Shortage.LOST_SALES) {
      for (int day = 0; day < problem.days; day++) {
        reserved[day] += sign * problem.required[customer][day];
      }
    }
  }

  private boolean solveRationed(int customer) {
    boolean soft = prices.excess < Double.POSITIVE_INFINITY;
    long[] allowance = schedule.allowance;
    long shipped = 0;
    for (int day = 0; day < problem.days; day++) {
      shipped += solution.days[day].shipped();
      allowance[day] = problem.supply[day] - shipped - reserved[day];
      if (soft) {
        allowance[day] =
            Math.max(
                allowance[day],
                problem.shortage == Shortage.LOST_SALES ? 0 : problem.required[customer][day]);
      }
    }
    for (int day = problem.days - 2; day >= 0; day--) {
      allowance[day] = Math.min(allowance[day], allowance[day + 1]);
    }
    if (allowance[0] >= 0 && program.solve(customer, schedule, prices)) {
      return true;
    }
    Arrays.fill(allowance, UNLIMITED);
    return soft && program.solve(customer, schedule, prices);
  }
}
