package org.irpkit.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/** Plans with random routes and quantities, as the fixed part of an operator's input. */
final class RandomPlans {
  private RandomPlans() {}

  /** No route is overloaded, but levels are not looked at. */
  static Plan of(Instance instance, long seed, double visitChance) {
    SplittableRandom random = new SplittableRandom(seed + 17);
    List<List<Route>> days = new ArrayList<>();
    for (int day = 0; day < instance.days(); day++) {
      List<List<Stop>> routes =
          Stream.<List<Stop>>generate(ArrayList::new).limit(instance.vehicles()).toList();
      for (int customer = 1; customer <= instance.customers(); customer++) {
        List<Stop> route = routes.get(random.nextInt(routes.size()));
        long spare = instance.vehicleCapacity() - new Route(route).load();
        if (random.nextDouble() < visitChance) {
          route.add(
              random.nextInt(route.size() + 1),
              new Stop(customer, Math.min(spare, random.nextInt(6))));
        }
      }
      days.add(routes.stream().map(Route::new).toList());
    }
    return new Plan(days);
  }
}
