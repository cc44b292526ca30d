package org.irpkit.heuristics.internal.schedule;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.Audit;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.heuristics.internal.state.VisitRules;
import org.irpkit.model.Shortage;
import org.jspecify.annotations.Nullable;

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

  private final Solution solution;
  private final FlatInstance problem;
  private final SearchPrices prices;
  private final InsertionSearch search;
  private final @Nullable RuledInsertionSearch ruledSearch;
  private final ScheduleProgram program;

  /** For customers whose deliveries have a floor. */
  private final ScheduleProgram boundedProgram;

  private final SupplierShare supplier;
  private final CustomerSchedule schedule;

  private final double[] surcharge;
  private double detourFactor = 1;
  private boolean distorted;
  private boolean audited;

  private Reinsertion(Solution solution, SearchPrices prices, boolean exact) {
    this.solution = solution;
    this.prices = prices;
    problem = solution.problem;
    boolean near = !exact && problem.customers > FULL_SEARCH_CUSTOMERS;
    // Under rules the plain search is not used, and a near one takes no memory.
    search = new InsertionSearch(solution, near || problem.ruled);
    ruledSearch = problem.ruled ? new RuledInsertionSearch(solution, prices, near) : null;
    program =
        problem.orderUpTo ? new OrderUpToProgram(problem) : new MaximumLevelProgram(problem, exact);
    boundedProgram =
        problem.ruled && !problem.orderUpTo ? new BoundedDeliveryProgram(problem) : program;
    schedule = new CustomerSchedule(problem);
    supplier = new SupplierShare(solution, schedule);
    surcharge = new double[problem.days];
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

  /** Makes every insertion compare its predicted cost with the change that it then makes. */
  public void audit() {
    audited = true;
  }

  public void remove(int customer) {
    supplier.reserve(customer);
    solution.removeEverywhere(customer);
  }

  /**
   * Puts a removed customer back. At a finite excess price this fails only if no schedule at all
   * keeps the customer's own limits; the supplier is then overdrawn only where it has to be.
   *
   * @return false if there is no schedule, in which case the customer has no visit
   */
  public boolean reinsert(int customer) {
    supplier.release(customer);
    for (int day = 0; day < problem.days; day++) {
      find(day, customer, largestDelivery(customer, day));
      if (distorted) {
        schedule.options[day].distort(detourFactor, surcharge[day]);
      }
    }
    boolean hasFloor =
        problem.ruled
            && (supplier.findSurplus()
                || problem.visits.minimumDelivery[customer] > 0
                || problem.visits.hasLock[customer]);
    ScheduleProgram chosen = hasFloor ? boundedProgram : program;
    boolean found =
        problem.supplierMayBind
            ? solveRationed(customer, chosen)
            : chosen.solve(customer, schedule, prices);
    for (int day = 0; day < problem.days; day++) {
      if (hasFloor && problem.visits.locked[customer][day] != VisitRules.FREE) {
        solution.setQuantity(day, customer, problem.visits.locked[customer][day]);
      } else if (found && schedule.visited[day]) {
        place(day, customer, schedule.quantity[day]);
      }
    }
    solution.settle(customer);
    return found;
  }

  /** Gives up on a removed customer. The caller then rolls the solution back. */
  public void abandon(int customer) {
    supplier.release(customer);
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

  /**
   * Adds one visit with a given quantity where it costs least, overload included, if any route may
   * take it.
   */
  public boolean insertVisit(int day, int customer, long quantity) {
    find(day, customer, quantity);
    if (schedule.options[day].count == 0) {
      return false;
    }
    place(day, customer, quantity);
    return true;
  }

  private void find(int day, int customer, long largest) {
    if (ruledSearch == null) {
      search.find(day, customer, largest, prices.excess, schedule.options[day]);
    } else {
      ruledSearch.find(day, customer, largest, schedule.options[day]);
    }
  }

  private void place(int day, int customer, long quantity) {
    InsertionOptions options = schedule.options[day];
    int option = options.cheapest((double) quantity, prices.excess);
    if (audited && !distorted && prices.lateness < Double.POSITIVE_INFINITY) {
      double before = solution.routing() + solution.latenessCost(prices);
      solution.insert(day, customer, options.after[option], quantity);
      Audit.agree(
          "a detour",
          options.detour[option],
          solution.routing() + solution.latenessCost(prices) - before,
          before);
    } else {
      solution.insert(day, customer, options.after[option], quantity);
    }
  }

  private long largestDelivery(int customer, int day) {
    long[] floor =
        problem.shortage == Shortage.LOST_SALES
            ? problem.need[customer]
            : problem.required[customer];
    return problem.room[customer][day] - (day == 0 ? 0 : Solution.positivePart(floor[day - 1]));
  }

  private boolean solveRationed(int customer, ScheduleProgram chosen) {
    boolean soft = prices.excess < Double.POSITIVE_INFINITY;
    if (supplier.ration(customer, soft) && chosen.solve(customer, schedule, prices)) {
      return true;
    }
    supplier.liftRation();
    return soft && chosen.solve(customer, schedule, prices);
  }
}
