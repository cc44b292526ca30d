package org.irpkit.heuristics.internal.schedule;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.Audit;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.heuristics.internal.state.VisitRules;
import org.irpkit.model.Feature;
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
  /**
   * Above this many customers, {@link #fast} looks for insertions only beside neighbours. A
   * judgement.
   */
  private static final int FULL_SEARCH_CUSTOMERS = 300;

  private final Solution solution;
  private final FlatInstance problem;
  private final SearchPrices prices;
  private final InsertionSearch search;
  private final @Nullable RuledInsertionSearch ruledSearch;
  private final ScheduleProgram program;

  /** For customers whose deliveries have a floor. */
  private final ScheduleProgram boundedProgram;

  /** For prices of overload under {@link #roughBelow}. */
  private final ScheduleProgram roughProgram;

  private final double roughBelow;

  private final SupplierShare supplier;
  private final CustomerSchedule schedule;

  private final double[] surcharge;

  // By customer, while it is out of a window of days: its intake before and after the window.
  private final long[] intakeBefore;
  private final long[] intakeAfter;

  private boolean windowed;
  private double detourFactor = 1;
  private boolean distorted;
  private boolean audited;

  private Reinsertion(
      Solution solution, SearchPrices prices, boolean exact, boolean near, double roughBelow) {
    this.solution = solution;
    this.prices = prices;
    problem = solution.problem;

    // Under rules the plain search is not used, and a near one takes no memory.
    search = new InsertionSearch(solution, near || problem.ruled);
    ruledSearch = problem.ruled ? new RuledInsertionSearch(solution, prices, near) : null;
    program =
        problem.orderUpTo ? new OrderUpToProgram(problem) : new MaximumLevelProgram(problem, exact);
    boundedProgram =
        problem.ruled && !problem.orderUpTo ? new BoundedDeliveryProgram(problem) : program;
    this.roughBelow = VisitPathProgram.serves(problem) ? roughBelow : 0;
    roughProgram = isRough() ? new VisitPathProgram(problem) : program;
    schedule = new CustomerSchedule(problem);
    supplier = new SupplierShare(solution, schedule);
    surcharge = new double[problem.days];
    intakeBefore = new long[problem.customers + 1];
    intakeAfter = new long[problem.customers + 1];
  }

  /** Considers every position of every route. */
  public static Reinsertion exact(Solution solution, SearchPrices prices) {
    return new Reinsertion(solution, prices, true, false, 0);
  }

  /**
   * For searches. It departs from {@link #exact} where that would slow down: on large instances,
   * and for lost sales under a scarce supplier.
   */
  public static Reinsertion fast(Solution solution, SearchPrices prices) {
    return new Reinsertion(
        solution, prices, false, solution.problem.customers > FULL_SEARCH_CUSTOMERS, 0);
  }

  /** As {@link #fast}, but it looks only beside neighbours however few the customers are. */
  public static Reinsertion near(Solution solution, SearchPrices prices) {
    return new Reinsertion(solution, prices, false, true, 0);
  }

  /**
   * As {@link #near}, but it may settle for a good schedule in place of the best.
   *
   * @param below the price of overload from which it no longer does: a high price makes it pay any
   *     detour for spare capacity
   */
  public static Reinsertion rough(Solution solution, SearchPrices prices, double below) {
    return new Reinsertion(solution, prices, false, true, below);
  }

  /** Makes every insertion compare its predicted cost with the change that it then makes. */
  public void audit() {
    audited = true;
  }

  /** Whether it may settle for a good schedule in place of the best. */
  public boolean isRough() {
    return roughBelow > 0;
  }

  /** Whether {@link #focus} may leave out days. */
  public boolean allowsWindows() {
    return !problem.instance.uses(Feature.LOCKED_ROUTES)
        && !problem.orderUpTo
        && problem.shortage == Shortage.FORBIDDEN;
  }

  /**
   * Confines removals and reinsertions to the days from {@code first} up to but without {@code
   * end}. A customer then keeps its other visits, and so its levels outside those days. Call it
   * only while every customer is served.
   */
  public void focus(int first, int end) {
    schedule.first = first;
    schedule.end = end;
    schedule.intakeBefore = 0;
    schedule.reversed = false;
    windowed = end - first < problem.days;
  }

  /**
   * Until the next {@link #focus}, makes reinsertions deliver early what is cheapest late, and the
   * other way round. That frees capacity on other days. The window must end before the horizon.
   */
  public void reverseHolding() {
    schedule.reversed = true;
  }

  public void remove(int customer) {
    if (!windowed) {
      supplier.reserve(customer);
      solution.removeEverywhere(customer);
      return;
    }
    supplier.expectInWindow(customer);
    long intake = 0;
    for (int day = 0; day < schedule.first; day++) {
      intake += solution.days[day].quantity[customer];
    }
    intakeBefore[customer] = intake;
    for (int day = schedule.first; day < schedule.end; day++) {
      if (solution.days[day].visits(customer)) {
        intake += solution.days[day].quantity[customer];
        solution.remove(day, customer);
      }
    }
    intakeAfter[customer] = intake;
    keepBackInWindow(customer, 1);
  }

  private void keepBackInWindow(int customer, int sign) {
    schedule.intakeBefore = intakeBefore[customer];
    schedule.intakeAfter = intakeAfter[customer];
    supplier.keepBackInWindow(customer, sign);
  }

  /**
   * The least that a removed customer's deliveries will add to the energy, without their detours.
   * Shortage must be forbidden.
   */
  public double leastStockCost(int customer) {
    double rate = problem.holdingRate[customer];
    long[] bound = rate >= 0 ? problem.required[customer] : problem.room[customer];
    long before = windowed ? intakeBefore[customer] : 0;
    boolean open = schedule.end == problem.days;
    long most = open ? problem.room[customer][problem.days - 1] : intakeAfter[customer];
    int last = open ? schedule.end : schedule.end - 1;
    double held = (double) (most - before) * (problem.days - last);
    for (int day = schedule.first; day < last; day++) {
      held += (double) Solution.positivePart(Math.min(bound[day], most) - before);
    }
    return rate * held - prices.reward * (double) (most - before);
  }

  /**
   * Puts a removed customer back. At a finite excess price this fails only if no schedule at all
   * keeps the customer's own limits; the supplier is then overdrawn only where it has to be.
   *
   * @return false if there is no schedule, in which case the customer has no visit
   */
  public boolean reinsert(int customer) {
    abandon(customer);
    for (int day = schedule.first; day < schedule.end; day++) {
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
    ScheduleProgram usual = prices.excess < roughBelow ? roughProgram : program;
    ScheduleProgram chosen = hasFloor ? boundedProgram : usual;
    boolean found =
        problem.supplierMayBind
            ? solveRationed(customer, chosen)
            : chosen.solve(customer, schedule, prices);
    for (int day = schedule.first; day < schedule.end; day++) {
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
    if (windowed) {
      keepBackInWindow(customer, -1);
      supplier.stopExpecting(customer);
    } else {
      supplier.release(customer);
    }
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

  /**
   * Makes reinsertions see a new route's cost times a factor, until {@link #seeTrueDetours}. It has
   * no effect under rules.
   */
  public void scaleNewRoutes(double factor) {
    search.newRouteFactor = factor;
    distorted = true;
  }

  public void seeTrueDetours() {
    if (distorted) {
      search.newRouteFactor = 1;
      Arrays.fill(surcharge, 0);
      detourFactor = 1;
      distorted = false;
    }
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
    long most = problem.room[customer][day];
    return (schedule.end < problem.days ? Math.min(most, schedule.intakeAfter) : most)
        - Math.max(schedule.intakeBefore, day == 0 ? 0 : floor[day - 1]);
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
