package org.irpkit.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Instance;
import org.irpkit.model.Verdict;

/**
 * The customers whom a plan leaves with less than a day's mean demand above their minimum. Nothing
 * after the last day costs anything, so a cheapest plan does that wherever no ending level forbids
 * it.
 */
public final class DrainedTanks {
  private DrainedTanks() {}

  /** A customer with an ending level ends as the user asked, and so is not among them. */
  static List<Integer> of(Instance instance, Verdict verdict) {
    return IntStream.rangeClosed(1, instance.customers())
        .filter(customer -> instance.endingLevel(customer).isEmpty())
        .filter(
            customer -> {
              double use =
                  IntStream.range(0, instance.days())
                      .mapToLong(day -> instance.demand(customer, day))
                      .average()
                      .orElse(0);
              return use > 0
                  && end(instance, verdict, customer) - instance.minimumLevel(customer) < use;
            })
        .boxed()
        .toList();
  }

  /** What happened, and what to do about it. Empty if there is nothing to say. */
  public static Optional<String> note(Instance instance, Verdict verdict) {
    List<Integer> drained = verdict.isFeasible() ? of(instance, verdict) : List.of();
    long before = drained.stream().mapToLong(instance::initialLevel).sum();
    // One day of customers who start empty is a routing problem, with no tanks to speak of.
    if (drained.isEmpty() || (instance.days() == 1 && before == 0)) {
      return Optional.empty();
    }
    long after = drained.stream().mapToLong(customer -> end(instance, verdict, customer)).sum();
    return Optional.of(
        drained.size()
            + " of "
            + Figures.count(instance.customers(), "tank")
            + (drained.size() == 1 ? " ends" : " end")
            + " drained, with less than a day's demand to spare; their stock goes from "
            + Decimals.text(instance.inUserUnits(before))
            + " to "
            + Decimals.text(instance.inUserUnits(after))
            + ". --ending-stock initial, or an ending_level, keeps stock for the days after.");
  }

  private static long end(Instance instance, Verdict verdict, int customer) {
    return verdict.level(customer, instance.days() - 1);
  }
}
