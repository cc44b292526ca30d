package org.irpkit.model.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Stop;

/**
 * One rule, as the checker applies it. It hears of a plan's events in order, and writes what it
 * finds into the ledger. Days, routes and stops count from 0.
 */
public interface Rule {
  /** Before the day's first route leaves. The list may hold empty routes. */
  default void morning(Ledger ledger, int day, List<Route> routes) {}

  /** Before a route with at least one stop leaves. The fleet has its type. */
  default void route(Ledger ledger, int day, int index, Route route) {}

  /** After a delivery to a customer that the instance has. */
  default void stop(Ledger ledger, int day, int index, Route route, Stop stop) {}

  /** After the supplier has produced. */
  default void produced(Ledger ledger, int day) {}

  /** After a customer has consumed. */
  default void consumed(Ledger ledger, int day, int customer) {}

  /** The rules of an instance, in the order in which they apply. */
  static List<Rule> of(Instance instance) {
    List<Rule> rules =
        new ArrayList<>(List.of(new FleetRule(), new TankRule(), new SupplierStockRule()));
    if (instance.variant().shortage() == Shortage.FORBIDDEN) {
      rules.add(new MinimumLevelRule());
    }
    instance.features().forEach(feature -> rules.addAll(of(feature)));
    return rules;
  }

  /** Without a default, so that a new feature does not compile until the checker knows it. */
  private static List<Rule> of(Feature feature) {
    return switch (feature) {
      case LOST_SALES -> List.of(new LostSalesRule());
      case BACKORDERS -> List.of(new BackorderRule());
      case ORDER_UP_TO -> List.of(new OrderUpToRule());
      case ENDING_LEVELS -> List.of(new EndingLevelRule());
      case ADMITTED_TYPES -> List.of(new AdmittedTypesRule());
      case MAXIMUM_DURATION -> List.of(new MaximumDurationRule());
      case TIME_WINDOWS -> List.of(new TimeWindowRule());
      case CLOSED_DAYS -> List.of(new ClosedDayRule());
      case CLOSED_ROADS -> List.of(new ClosedRoadRule());
      case MINIMUM_DELIVERY -> List.of(new MinimumDeliveryRule());
      case VISIT_COSTS -> List.of(new VisitCostRule());
      case SUPPLIER_MAXIMUM_LEVEL -> List.of(new SupplierMaximumRule());
      case LOCKED_ROUTES -> List.of(new LockedRouteRule());
      // The fleet's rule always applies, the ratio is an objective, and times alone forbid nothing.
      case VEHICLE_TYPES, VEHICLE_COSTS, LOGISTIC_RATIO, TRAVEL_TIMES -> List.of();
    };
  }
}
