package org.irpkit.model.internal.check;

import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Violation.Kind;

/** A customer is visited only by the types that it admits. */
final class AdmittedTypesRule implements Rule {
  @Override
  public void stop(Ledger ledger, int day, int index, Route route, Stop stop) {
    if (ledger.knowsType(route) && !ledger.instance.admits(stop.customer(), route.vehicleType())) {
      ledger.report(
          Kind.BARRED_VEHICLE_TYPE,
          day,
          index,
          stop.customer(),
          "it does not admit the vehicle type "
              + ledger.instance.vehicleTypes().get(route.vehicleType()).name());
    }
  }
}
