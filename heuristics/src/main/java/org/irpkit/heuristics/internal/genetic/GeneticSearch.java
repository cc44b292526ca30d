package org.irpkit.heuristics.internal.genetic;

import java.util.List;
import java.util.function.ObjLongConsumer;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.model.Deadline;

/**
 * The loop of Vidal et al., "A hybrid genetic algorithm for multidepot and periodic vehicle routing
 * problems": feasible and infeasible subpopulations, binary tournaments on a fitness that rewards
 * diversity, repair, an adaptive penalty and restarts. One run each. The constants are judgements,
 * not tuned.
 */
public final class GeneticSearch {
  private static final int FOUNDERS_PER_MEMBER = 2;
  private static final double REPAIR_CHANCE = 0.5;
  private static final double REPAIR_FACTOR = 10;
  private static final int PENALTY_PERIOD = 20;
  private static final double PENALTY_STEP = 1.2;
  private static final double PENALTY_RANGE = 1e9;

  private final GeneticOperators breeder;
  private final Sizes sizes;
  private final Dice random;
  private final ObjLongConsumer<Individual> listener;
  private final Subpopulation feasible;
  private final Subpopulation infeasible;
  private double penalty;
  private int recentlyFeasible;
  private double best = Double.POSITIVE_INFINITY;
  private long iterations;
  private long lastImprovement;

  /** The same as {@link #best} and {@link #lastImprovement}, but over all restarts. */
  private double record = Double.POSITIVE_INFINITY;

  private long lastRecord;

  /**
   * The parameters of the population.
   *
   * @param population μ, the survivors in each subpopulation
   * @param generation λ, the children between two selections
   * @param elite how many of the cheapest are safe from the pressure for diversity
   * @param close how many nearest members measure an individual's diversity
   * @param feasibleShare of children before repair, at which the penalty aims
   * @param restartAfter children without improvement
   * @param survivors the cheapest of each subpopulation, which outlive a restart
   */
  public record Sizes(
      int population,
      int generation,
      int elite,
      int close,
      double feasibleShare,
      long restartAfter,
      int survivors) {}

  /** The listener hears of each feasible individual, with the number of iterations so far. */
  public GeneticSearch(
      GeneticOperators breeder, Sizes sizes, Dice random, ObjLongConsumer<Individual> listener) {
    this.breeder = breeder;
    this.sizes = sizes;
    this.random = random;
    this.listener = listener;
    feasible = new Subpopulation(sizes);
    infeasible = new Subpopulation(sizes);
    penalty = breeder.initialPenalty();
  }

  /** Breeds until the budget is spent, and returns the iterations: one for each new individual. */
  public long run(List<Individual> seeds, Deadline deadline) {
    return run(seeds, deadline, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /**
   * The same, with two more ends.
   *
   * @param most iterations in all
   * @param patience iterations without an individual better than all before, restarts or not
   */
  public long run(List<Individual> seeds, Deadline deadline, long most, long patience) {
    for (Individual seed : seeds) {
      insert(seed);
      insert(breeder.educate(seed, REPAIR_FACTOR * penalty));
    }
    long founders = (long) FOUNDERS_PER_MEMBER * sizes.population();
    for (long started = 0;
        !deadline.isSpent(iterations)
            && iterations < most
            && iterations - lastRecord < patience; ) {
      Individual child =
          iterations - started < founders
              ? breeder.random(penalty)
              : breeder.cross(tournament(), tournament(), penalty);
      iterations++;
      insert(child);
      if (!child.isFeasible() && (feasible.size() == 0 || random.chance(REPAIR_CHANCE))) {
        repair(child);
      }
      adaptPenalty(child);
      if (iterations - lastImprovement >= sizes.restartAfter()) {
        penalty = breeder.initialPenalty();
        feasible.keepCheapest(sizes.survivors(), penalty);
        infeasible.keepCheapest(sizes.survivors(), penalty);
        best = feasible.size() == 0 ? Double.POSITIVE_INFINITY : best;
        started = iterations;
        lastImprovement = iterations;
      }
    }
    return iterations;
  }

  private void insert(Individual individual) {
    (individual.isFeasible() ? feasible : infeasible).add(individual, penalty);
    if (individual.isFeasible()) {
      listener.accept(individual, iterations);
      if (individual.objective() < best * (1 - 1e-12)) {
        best = individual.objective();
        lastImprovement = iterations;
      }
      if (individual.objective() < record * (1 - 1e-12)) {
        record = individual.objective();
        lastRecord = iterations;
      }
    }
  }

  private void repair(Individual child) {
    Individual repaired = breeder.educate(child, REPAIR_FACTOR * penalty);
    if (!repaired.isFeasible() && feasible.size() == 0) {
      repaired = breeder.educate(repaired, REPAIR_FACTOR * REPAIR_FACTOR * penalty);
    }
    if (repaired.isFeasible()) {
      insert(repaired);
    }
  }

  private Individual tournament() {
    Subpopulation.Member first = anyMember();
    Subpopulation.Member second = anyMember();
    return (first.fitness <= second.fitness ? first : second).individual;
  }

  private Subpopulation.Member anyMember() {
    int index = random.below(feasible.size() + infeasible.size());
    return index < feasible.size() ? feasible.get(index) : infeasible.get(index - feasible.size());
  }

  private void adaptPenalty(Individual child) {
    recentlyFeasible += child.isFeasible() ? 1 : 0;
    if (iterations % PENALTY_PERIOD == 0) {
      double surplus = recentlyFeasible - sizes.feasibleShare() * PENALTY_PERIOD;
      double initial = breeder.initialPenalty();
      penalty *= surplus < -1 ? PENALTY_STEP : surplus > 1 ? 1 / PENALTY_STEP : 1;
      penalty = Math.max(initial / PENALTY_RANGE, Math.min(initial * PENALTY_RANGE, penalty));
      recentlyFeasible = 0;
      infeasible.rank(penalty);
    }
  }
}
