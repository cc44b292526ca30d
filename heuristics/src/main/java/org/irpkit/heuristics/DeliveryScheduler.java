package org.irpkit.heuristics;

import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Snapshot;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;

/**
 * The delivery schedule (DS) operator: removes a customer from all days of a plan, and puts it back
 * with the days, routes, positions and quantities that cost least, all other visits fixed. From
 * Zhao, Archetti, Pham and Vidal, "Large Neighborhood and Hybrid Genetic Search for Inventory
 * Routing Problems", section 4 and appendix A.
 *
 * <p>It honours the instance's shortage rule, policy, ending levels and supplier stock. A call
 * takes O(stops + days × vehicles × pieces), where a cost function has a handful of pieces however
 * large the quantities are, and allocates nothing. The object holds the plan that it works on, and
 * is for one thread.
 *
 * <p>One case is harder: lost sales, when the supplier cannot send what the customer's best
 * schedule asks. There the time grows with the quantities, and if the customer needs over 10,000
 * steps in all, the schedule is feasible but may not be the best.
 */
public final class DeliveryScheduler {
  private final Solution solution;
  private final SearchPrices prices = new SearchPrices(Double.POSITIVE_INFINITY);
  private final Reinsertion reinsertion;
  private final Snapshot marked;

  /** Starts from the empty plan, with vehicle capacity as a hard limit. Takes O(customers²). */
  public DeliveryScheduler(Instance instance) {
    Feature.require(Feature.VARIANTS, instance, "DeliveryScheduler", "use the method auto");
    solution = new Solution(FlatInstance.forAnyPlan(instance));
    reinsertion = Reinsertion.exact(solution, prices);
    marked = new Snapshot(solution);
  }

  /**
   * Takes a plan to work on, and {@linkplain #mark marks} it. It may break limits on loads and
   * levels.
   *
   * @throws IllegalArgumentException if its days, routes or stops do not fit the instance
   */
  public void load(Plan plan) {
    Plans.loadWhole(plan, solution);
    mark();
  }

  /**
   * Lets a route be overloaded at a price per quantity step; infinity forbids it. At a finite price
   * the supplier is overdrawn too, but only where the customer cannot be served otherwise.
   */
  public void setOverloadPrice(double price) {
    if (!(price > 0)) {
      throw new IllegalArgumentException("the overload price must be positive, not " + price);
    }
    prices.excess = price;
  }

  /**
   * Rewards each quantity step delivered. Under the logistic ratio, holding costs play no part, and
   * the operator minimises {@code routing − reward × quantity}.
   */
  public void setDeliveryReward(double reward) {
    if (!Double.isFinite(reward) || reward < 0 || (reward > 0 && !solution.problem.logisticRatio)) {
      throw new IllegalArgumentException(
          "a delivery reward is at least 0, and only for the logistic ratio");
    }
    prices.reward = reward;
  }

  /**
   * Gives a customer its best schedule, whether or not it has visits now.
   *
   * @return false if it has no feasible one, in which case the plan is unchanged
   */
  public boolean reschedule(int customer) {
    requireCustomer(customer);
    if (!reinsertion.reschedule(customer)) {
      solution.rollBack();
      return false;
    }
    solution.commit();
    return true;
  }

  /**
   * Takes a customer out of all days, which frees its room in the vehicles and its share of the
   * supplier's stock. Where shortage is forbidden, {@link #cost} does not charge for a customer
   * that is not {@linkplain #isServed served}.
   */
  public void remove(int customer) {
    takeOut(customer);
    solution.commit();
  }

  /**
   * What {@link #reschedule} would add to the cost, or infinity if it would fail. Changes nothing.
   */
  public double priceOfRescheduling(int customer) {
    requireCustomer(customer);
    double before = cost();
    double price = reinsertion.reschedule(customer) ? rise(before) : Double.POSITIVE_INFINITY;
    solution.rollBack();
    return price;
  }

  /** What {@link #remove} would add to the cost; a saving is negative. Changes nothing. */
  public double priceOfRemoval(int customer) {
    double before = cost();
    takeOut(customer);
    double price = rise(before);
    solution.rollBack();
    return price;
  }

  /** Makes the present plan the one to which {@link #undo} returns. Takes O(stops). */
  public void mark() {
    marked.capture(solution);
  }

  /**
   * Undoes every change since the last {@link #mark} or {@link #load}. Takes O(customers × days).
   */
  public void undo() {
    marked.restore(solution);
  }

  /** Whether a customer's deliveries keep its levels and the policy. */
  public boolean isServed(int customer) {
    requireCustomer(customer);
    return solution.isServed(customer);
  }

  /** What the operator minimises: the plan's cost, with overload priced and deliveries rewarded. */
  public double cost() {
    return solution.energy(prices);
  }

  public Plan plan() {
    return Plans.of(solution);
  }

  private void takeOut(int customer) {
    requireCustomer(customer);
    solution.removeEverywhere(customer);
    solution.settle(customer);
  }

  /** A plan that is overloaded at an infinite price, before and after, has not become dearer. */
  private double rise(double before) {
    return cost() == before ? 0 : cost() - before;
  }

  private void requireCustomer(int customer) {
    if (customer < 1 || customer > solution.problem.customers) {
      throw new IllegalArgumentException("there is no customer " + customer);
    }
  }
}
