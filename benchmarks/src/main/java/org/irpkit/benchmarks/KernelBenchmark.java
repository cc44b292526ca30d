package org.irpkit.benchmarks;

import java.util.concurrent.TimeUnit;
import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.heuristics.internal.flow.QuantityOptimizer;
import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Snapshot;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.instances.InstanceGenerator;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Point;
import org.irpkit.model.Result;
import org.irpkit.model.Route;
import org.irpkit.model.Site;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Stop;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The DS operator and the quantity flow on a generated instance of 200 customers and 6 days. Two
 * different plans take turns, so that DS finds no insertion point in its cache and the flow does
 * not start from its own answer. The time includes the change of plan.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelBenchmark {
  private static final int CUSTOMERS = 200;

  /** All quantities are multiplied by it, and all prices per unit divided. */
  @Param({"1", "1000"})
  public int scale;

  private final Snapshot[] plans = new Snapshot[2];
  private Solution solution;
  private SearchPrices prices;
  private Reinsertion reinsertion;
  private QuantityOptimizer quantities;
  private int turn;

  @Setup
  public void solveTwice() {
    Instance instance =
        InstanceGenerator.DEFAULT.withCustomers(CUSTOMERS).withDays(6).withVehicles(5).generate(1);
    solution = new Solution(new FlatInstance(scaled(instance)));
    for (int seed = 0; seed < plans.length; seed++) {
      Result result =
          new PopulationAnnealing()
              .solve(instance, Budget.iterations(50_000), SolveOptions.DEFAULT.withSeed(seed));
      Plans.loadWhole(scaled(result.plan()), solution);
      plans[seed] = new Snapshot(solution);
    }
    prices = new SearchPrices(1.0 / scale);
    reinsertion = Reinsertion.exact(solution, prices);
    quantities = new QuantityOptimizer(solution);
  }

  /** One removal, the search of every position on every day, the recursion, and the insertion. */
  @Benchmark
  @OperationsPerInvocation(CUSTOMERS)
  public double deliverySchedule() {
    changePlan();
    for (int customer = 1; customer <= CUSTOMERS; customer++) {
      reinsertion.reschedule(customer);
      solution.commit();
    }
    return solution.cost();
  }

  @Benchmark
  public boolean quantityFlow() {
    changePlan();
    return quantities.optimize(prices);
  }

  private void changePlan() {
    turn = 1 - turn;
    plans[turn].restore(solution);
  }

  private Instance scaled(Instance instance) {
    Instance.Builder builder =
        instance.toBuilder().fleet(instance.vehicles(), scale * instance.vehicleCapacity());
    builder.supplier(
        scaled(instance, Instance.SUPPLIER, Site.supplier(scale * instance.production(0))));
    for (int customer = 1; customer <= CUSTOMERS; customer++) {
      Site site =
          Site.customer(
              scale * instance.maximumLevel(customer), scale * instance.demand(customer, 0));
      builder.replaceCustomer(customer, scaled(instance, customer, site));
    }
    return builder.build();
  }

  private Site scaled(Instance instance, int index, Site site) {
    Point location = instance.location(index).orElseThrow();
    return site.at(location.x(), location.y())
        .initialLevel(scale * instance.initialLevel(index))
        .holdingCost(instance.holdingCost(index) / scale);
  }

  private Plan scaled(Plan plan) {
    return new Plan(
        plan.routesByDay().stream().map(day -> day.stream().map(this::scaled).toList()).toList());
  }

  private Route scaled(Route route) {
    return new Route(
        route.stops().stream()
            .map(stop -> new Stop(stop.customer(), scale * stop.quantity()))
            .toList());
  }
}
