package org.irpkit.model.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Policy;
import org.irpkit.model.Shortage;

/**
 * Why an instance has no feasible plan, where a count proves it. The counts are of a customer
 * against its tank and one vehicle, of all customers against the fleet over a span of days, and of
 * all customers against the supplier's stock. They hold under every variant. The rules add counts
 * of their own, each of which names its rule.
 *
 * <p>Finding no reason does not prove that a plan exists. Takes O(customers × days × min(days,
 * 31)).
 */
public final class Diagnosis {
  private static final int MOST_REASONS = 10;
  private static final int MOST_NAMES = 8;

  private final Instance instance;
  private final List<String> reasons = new ArrayList<>();
  private final List<String> advice = new ArrayList<>();

  /** Those who could be served if they were alone, by number. */
  private final Map<Integer, CustomerNeeds> servable = new LinkedHashMap<>();

  private final boolean ruled;
  private boolean endingLevelsAtFault;

  private Diagnosis(Instance instance) {
    this.instance = instance;
    ruled = !Feature.VARIANTS.containsAll(instance.features());
    SharedCauses.ofLocks(instance).stream().limit(MOST_REASONS).forEach(reasons::add);
    if (!reasons.isEmpty()) {
      advice.add("Lock fewer days, or correct the plan or the instance.");
      return;
    }
    examineCustomers();
    int before = reasons.size();
    if (!instance.uses(Feature.VEHICLE_TYPES)) {
      examineFleet();
    }
    SharedCauses shared = new SharedCauses(instance, servable);
    if (reasons.size() == before
        && (instance.uses(Feature.VEHICLE_TYPES) || instance.uses(Feature.CLOSED_DAYS))) {
      shared.ofTypes().ifPresent(this::addRuleReason);
    }
    shared.ofWorkingTime().ifPresent(this::addRuleReason);
    examineSupplier();
    if (endingLevelsAtFault) {
      advice.add("Lower the ending levels, which hold under every shortage rule.");
    } else if (!reasons.isEmpty() && instance.variant().shortage() == Shortage.FORBIDDEN) {
      advice.add("To plan anyway and see who goes short, allow lost sales with --stock-out RHO.");
    }
    if (instance.uses(Feature.SUPPLIER_MAXIMUM_LEVEL) && servable.size() == instance.customers()) {
      shared
          .ofSupplierRoom()
          .ifPresent(
              reason -> {
                reasons.add(reason);
                advice.add("Raise the supplier's maximum level, or lower its production.");
              });
    }
  }

  private void addRuleReason(String reason) {
    reasons.add(reason);
    endingLevelsAtFault |=
        instance.variant().shortage() != Shortage.FORBIDDEN && !reason.startsWith("Locked");
  }

  public static Diagnosis of(Instance instance) {
    return new Diagnosis(instance);
  }

  /** Each sentence is a proof that no plan exists, and starts with the limit that binds. */
  public List<String> reasons() {
    return List.copyOf(reasons);
  }

  /** What might make the instance feasible. Empty if there are no reasons. */
  public List<String> advice() {
    return List.copyOf(advice);
  }

  private void examineCustomers() {
    long capacity = instance.vehicleCapacity();
    int failures = 0;
    VisitCauses causes = new VisitCauses(instance);
    for (int customer = 1; customer <= instance.customers(); customer++) {
      CustomerNeeds needs = new CustomerNeeds(instance, customer, instance.vehicleCapacity());
      if (needs.failingDay() == CustomerNeeds.NEVER) {
        Optional<String> cause = ruled ? causes.reason(customer) : Optional.empty();
        if (cause.isEmpty()) {
          servable.put(customer, ruled ? causes.needs(customer) : needs);
        } else if (++failures <= MOST_REASONS) {
          addRuleReason(cause.get());
        }
        continue;
      }
      CustomerNeeds unlimited = new CustomerNeeds(instance, customer, Long.MAX_VALUE / 2);
      boolean tankBinds = unlimited.failingDay() != CustomerNeeds.NEVER;
      String reason = tankBinds ? tankReason(customer, unlimited) : vehicleReason(customer, needs);
      if (++failures <= MOST_REASONS) {
        reasons.add(reason);
      }
      capacity = tankBinds ? capacity : leastCapacity(customer, capacity);
    }
    if (failures > MOST_REASONS) {
      reasons.add(
          "Another " + (failures - MOST_REASONS) + " customers cannot be served for such reasons.");
    }
    if (capacity > instance.vehicleCapacity()) {
      advice.add(
          "The smallest vehicle that could do has a capacity of "
              + text(capacity)
              + (instance.uses(Feature.VEHICLE_TYPES) ? "" : ": try --capacity " + text(capacity))
              + ".");
    }
  }

  private String tankReason(int customer, CustomerNeeds needs) {
    int day = needs.failingDay();
    endingLevelsAtFault |= isEndingLevel(customer, needs);
    return "Tank: customer "
        + instance.name(customer)
        + " uses "
        + text(instance.demand(customer, day))
        + " on day "
        + (day + 1)
        + " and must end it with "
        + text(needs.floor(day))
        + ", but its maximum level is "
        + text(instance.maximumLevel(customer))
        + ".";
  }

  private String vehicleReason(int customer, CustomerNeeds needs) {
    int day = needs.failingDay();
    endingLevelsAtFault |= isEndingLevel(customer, needs);
    String capacity = text(instance.vehicleCapacity());
    return "Vehicle: customer "
        + instance.name(customer)
        + " is at least "
        + text(needs.floor(day) - needs.levelOnFailing())
        + " short on day "
        + (day + 1)
        + (instance.variant().policy() == Policy.ORDER_UP_TO
            ? ", because an order-up-to visit would need more than the vehicle capacity of "
                + capacity
                + "."
            : ", even if each day's one visit brings all that fits of the vehicle capacity of "
                + capacity
                + ".");
  }

  private boolean isEndingLevel(int customer, CustomerNeeds needs) {
    return instance.variant().shortage() != Shortage.FORBIDDEN
        || needs.floor(needs.failingDay()) > instance.minimumLevel(customer);
  }

  /** By bisection: a larger vehicle never serves a customer worse. */
  private long leastCapacity(int customer, long atLeast) {
    long low = atLeast;
    long high = 2 * Limits.QUANTITY;
    if (new CustomerNeeds(instance, customer, low).failingDay() == CustomerNeeds.NEVER) {
      return low;
    }
    while (low + 1 < high) {
      long middle = (low + high) / 2;
      if (new CustomerNeeds(instance, customer, middle).failingDay() == CustomerNeeds.NEVER) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private void examineFleet() {
    long capacity = instance.vehicleCapacity();
    FleetBound bound = FleetBound.of(servable.values(), instance.days(), capacity);
    if (bound.vehicles() <= instance.vehicles()) {
      return;
    }
    int first = bound.first();
    int last = bound.last();
    String fleet =
        instance.vehicles()
            + (instance.vehicles() == 1 ? " vehicle of " : " vehicles of ")
            + text(capacity);
    if (bound.perVehicle() == 0) {
      reasons.add(
          "Fleet: "
              + days(first, last)
              + ", "
              + who(first, last, 1)
              + " must receive at least "
              + text(total(first, last))
              + ", but "
              + fleet
              + " can carry "
              + text(capacity * instance.vehicles() * (last - first + 1))
              + ".");
    } else {
      long large = capacity / (bound.perVehicle() + 1) + 1;
      reasons.add(
          "Fleet: "
              + days(first, last)
              + ", "
              + who(first, last, large)
              + " must each receive at least "
              + text(large)
              + " in one visit, and "
              + fleet
              + " can make only "
              + bound.perVehicle() * instance.vehicles()
              + " of those deliveries.");
    }
    advice.add(
        "The smallest fleet that could do has "
            + bound.vehicles()
            + " vehicles: try --vehicles "
            + bound.vehicles()
            + ".");
    endingLevelsAtFault |= instance.variant().shortage() != Shortage.FORBIDDEN;
  }

  private void examineSupplier() {
    long available = instance.initialLevel(Instance.SUPPLIER);
    long greatestLack = 0;
    for (int day = 0; day < instance.days(); day++) {
      available += instance.production(day);
      long needed = total(0, day);
      if (needed > available && greatestLack == 0) {
        reasons.add(
            "Supplier: "
                + days(0, day)
                + ", "
                + who(0, day, 1)
                + " must receive at least "
                + text(needed)
                + ", but the supplier's initial stock and production come to "
                + text(available)
                + ".");
      }
      greatestLack = Math.max(greatestLack, needed - available);
    }
    if (greatestLack > 0) {
      advice.add(
          "The supplier needs at least "
              + text(greatestLack)
              + " more in its initial stock or production.");
      endingLevelsAtFault |= instance.variant().shortage() != Shortage.FORBIDDEN;
    }
  }

  private long total(int first, int last) {
    return servable.values().stream().mapToLong(needs -> needs.need(first, last)).sum();
  }

  /** The customers that need at least so much, the neediest first. */
  private String who(int first, int last, long least) {
    List<String> names =
        servable.entrySet().stream()
            .filter(entry -> entry.getValue().need(first, last) >= least)
            .sorted(Comparator.comparingLong(entry -> -entry.getValue().need(first, last)))
            .map(entry -> instance.name(entry.getKey()))
            .toList();
    return (names.size() == 1 ? "customer " : "customers ")
        + String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }

  static String days(int first, int last) {
    return first == last ? "on day " + (first + 1) : "on days " + (first + 1) + " to " + (last + 1);
  }

  private String text(long quantity) {
    return text(instance, quantity);
  }

  static String text(Instance instance, long quantity) {
    return instance.inUserUnits(quantity).stripTrailingZeros().toPlainString();
  }
}
