package org.irpkit.instances.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.irpkit.model.Costs;
import org.irpkit.model.Instance;
import org.irpkit.model.Variant;
import org.irpkit.model.Verdict;

/** The parts of JSON that plan files and the commands' output have in common. */
public final class PlanJson {
  private PlanJson() {}

  public static Map<String, Object> rules(Variant variant) {
    return Json.object(
        "objective",
        variant.objective(),
        "shortage",
        variant.shortage(),
        "shortage_factor",
        variant.shortageFactor(),
        "policy",
        variant.policy(),
        "charge_initial_stock",
        variant.chargesInitialStock());
  }

  /** Whether the routing cost has parts other than distance. */
  public static boolean splitsRouting(Costs costs) {
    return costs.fixed().signum() != 0 || costs.visits().signum() != 0;
  }

  public static Map<String, Object> costs(Costs costs) {
    Map<String, Object> fields =
        Json.object(
            "objective",
            costs.objective(),
            "routing",
            costs.routing(),
            "customer_holding",
            costs.customerHolding(),
            "supplier_holding",
            costs.supplierHolding(),
            "shortage",
            costs.shortage(),
            "total",
            costs.total(),
            "delivered",
            costs.delivered());
    if (splitsRouting(costs)) {
      fields.put("routing_fixed", costs.fixed());
      fields.put("routing_visits", costs.visits());
    }
    return fields;
  }

  /** Who is short, on which day from 1, and by how much. */
  public static List<Map<String, Object>> shortages(Instance instance, Verdict verdict) {
    List<Map<String, Object>> shortages = new ArrayList<>();
    for (int day = 0; day < instance.days(); day++) {
      for (int customer = 1; customer <= instance.customers(); customer++) {
        long quantity = verdict.shortage(customer, day);
        if (quantity > 0) {
          shortages.add(
              Json.object(
                  "day",
                  day + 1,
                  "customer",
                  instance.name(customer),
                  "quantity",
                  instance.inUserUnits(quantity)));
        }
      }
    }
    return shortages;
  }
}
