package org.irpkit.model.testing;

import java.util.SplittableRandom;
import org.irpkit.model.Instance;
import org.irpkit.model.Policy;
import org.irpkit.model.Shortage;
import org.irpkit.model.Site;
import org.irpkit.model.Variant;

/**
 * Random instances small enough for brute force. They have varying demand, minimum levels, tight
 * vehicles, a tight supplier, and distances that break the triangle inequality. Some are
 * infeasible.
 */
public final class TinyInstances {
  private TinyInstances() {}

  /** An instance of the standard variant, with tanks of at most 9 and two-decimal prices. */
  public static Instance random(long seed, int customers, int days, boolean symmetric) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance.Builder builder = Instance.builder().days(days);
    builder.fleet(random.nextInt(1, 4), random.nextInt(3, 4 + 3 * customers));
    builder.supplier(
        Site.supplier(random.longs(days, 0, 4L * customers + 1).toArray())
            .initialLevel(random.nextInt(3 * customers + 1))
            .holdingCost(random.nextInt(150) / 100.0));
    for (int customer = 1; customer <= customers; customer++) {
      int minimum = random.nextInt(3);
      int room = random.nextInt(3, 8);
      builder.customer(
          Site.customer(minimum + room, random.longs(days, 0, 4).toArray())
              .minimumLevel(minimum)
              .initialLevel(minimum + random.nextInt(room + 1))
              .holdingCost(random.nextInt(200) / 100.0));
    }
    double[][] distances = new double[customers + 1][customers + 1];
    for (int from = 0; from <= customers; from++) {
      for (int to = 0; to < from; to++) {
        distances[from][to] = random.nextInt(20);
        distances[to][from] = symmetric ? distances[from][to] : random.nextInt(20);
      }
    }
    return builder.distances(distances).build();
  }

  /** The same instance under a random shortage rule and policy, at times with ending levels. */
  public static Instance withRandomRules(Instance instance, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Shortage shortage = Shortage.values()[random.nextInt(3)];
    Policy policy = random.nextInt(3) == 0 ? Policy.ORDER_UP_TO : Policy.MAXIMUM_LEVEL;
    Instance.Builder builder =
        instance.toBuilder()
            .variant(
                Variant.STANDARD.withShortage(shortage, random.nextInt(12)).withPolicy(policy));
    for (int customer = 1; customer <= instance.customers(); customer++) {
      Site site = instance.site(customer);
      if (random.nextInt(4) == 0) {
        site = site.endingLevel(random.nextInt(4));
      }
      if (random.nextInt(4) == 0) {
        site = site.shortageCost(random.nextInt(10));
      }
      builder.replaceCustomer(customer, site);
    }
    return builder.build();
  }
}
