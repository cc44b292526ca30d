package org.irpkit.model.internal.check;

import java.util.List;
import org.irpkit.model.Route;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;

/** Every locked route is driven as it is, and a locked day has no other. */
final class LockedRouteRule implements Rule {
  @Override
  public void morning(Ledger ledger, int day, List<Route> routes) {
    for (Route locked : ledger.instance.lockedRoutes(day)) {
      if (!routes.contains(locked)) {
        ledger.report(
            Kind.LOCKED_ROUTE,
            day,
            Violation.NONE,
            Violation.NONE,
            "the locked route that starts with customer "
                + ledger.instance.name(locked.stops().get(0).customer())
                + " is missing or changed");
      }
    }
  }

  @Override
  public void route(Ledger ledger, int day, int index, Route route) {
    if (day < ledger.instance.lockedDays() && !ledger.instance.lockedRoutes(day).contains(route)) {
      ledger.report(
          Kind.LOCKED_ROUTE, day, index, Violation.NONE, "the day is locked without this route");
    }
  }
}
