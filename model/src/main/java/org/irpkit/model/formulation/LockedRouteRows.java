package org.irpkit.model.formulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.mip.Expression;

/**
 * A locked route's trips are driven, by its type. A customer is entered and left once, so in a
 * directed model that fixes the route. {@link VisitRows} fixes its quantities.
 */
final class LockedRouteRows {
  private LockedRouteRows() {}

  static void add(Formulation model, int day, boolean directed) {
    Map<List<Integer>, Expression.Builder> surplus = new LinkedHashMap<>();
    int count = 0;
    for (Route route : model.instance().lockedRoutes(day)) {
      int from = Instance.SUPPLIER;
      for (int to : Arrays.copyOf(route.customers(), route.stops().size() + 1)) {
        surplus
            .computeIfAbsent(
                directed || from < to ? List.of(from, to) : List.of(to, from),
                ends -> Expression.builder())
            .add(-1);
        from = to;
      }
      String name = Formulation.label("locked_type", day, ++count);
      model
          .visitBy(route.customers()[0], route.vehicleType(), day)
          .ifPresent(visit -> model.mip().addRow(name, visit.equalTo(1)));
    }
    if (surplus.isEmpty()) {
      return;
    }
    for (Leg leg : model.legs(day)) {
      surplus.computeIfPresent(
          List.of(leg.from(), leg.to()), (ends, trips) -> trips.add(leg.variable()));
    }
    surplus.forEach(
        (ends, trips) ->
            model
                .mip()
                .addRow(
                    Formulation.label("locked_trip", day, ends.get(0), ends.get(1)),
                    trips.build().atLeast(0)));
  }
}
