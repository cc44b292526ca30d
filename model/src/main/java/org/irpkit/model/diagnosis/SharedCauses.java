package org.irpkit.model.diagnosis;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.Checker;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.VehicleType;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;
import org.irpkit.model.internal.Minutes;

/**
 * The counts over all customers that rules add: locks, types, working time and the supplier's room.
 */
final class SharedCauses {
  /** So many different sets of admitted types are tried, which keeps the count quick. */
  private static final int MOST_GROUPS = 16;

  /** Up to so many customers, a stop's shortest incoming leg is sought, in O(customers). */
  private static final int MOST_CUSTOMERS_FOR_LEGS = 2000;

  /** What other routes could still put right. */
  private static final Set<Kind> CURABLE =
      EnumSet.of(
          Kind.MINIMUM_LEVEL,
          Kind.ENDING_LEVEL,
          Kind.ORDER_UP_TO,
          Kind.SUPPLIER_MAXIMUM_LEVEL,
          Kind.UNDEFINED_RATIO);

  private final Instance instance;
  private final Map<Integer, CustomerNeeds> customers;

  SharedCauses(Instance instance, Map<Integer, CustomerNeeds> customers) {
    this.instance = instance;
    this.customers = customers;
  }

  /** The rules that the locked routes break, whatever else is driven. */
  static List<String> ofLocks(Instance instance) {
    if (!instance.uses(Feature.LOCKED_ROUTES)) {
      return List.of();
    }
    Plan locked =
        new Plan(IntStream.range(0, instance.days()).mapToObj(instance::lockedRoutes).toList());
    return Checker.check(instance, locked).violations().stream()
        .filter(
            fault ->
                !CURABLE.contains(fault.kind())
                    || (fault.day() != Violation.NONE && fault.day() < instance.lockedDays()))
        .map(fault -> "Locked routes: " + fault.message() + ".")
        .toList();
  }

  /**
   * Whether those who admit only some types need more than these carry on the supplier's open days.
   */
  Optional<String> ofTypes() {
    Map<Integer, BitSet> admitted = new LinkedHashMap<>();
    BitSet all = new BitSet();
    all.set(0, instance.vehicleTypes().size());
    for (int customer : customers.keySet()) {
      BitSet types = new BitSet();
      all.stream().filter(type -> instance.admits(customer, type)).forEach(types::set);
      admitted.put(customer, types);
    }
    return Stream.concat(Stream.of(all), admitted.values().stream())
        .distinct()
        .limit(MOST_GROUPS)
        .flatMap(
            types ->
                ofGroup(
                    types,
                    admitted.entrySet().stream()
                        .filter(entry -> entry.getValue().stream().allMatch(types::get))
                        .map(entry -> customers.get(entry.getKey()))
                        .toList())
                    .stream())
        .findFirst();
  }

  private Optional<String> ofGroup(BitSet types, List<CustomerNeeds> group) {
    List<VehicleType> kinds = types.stream().mapToObj(instance.vehicleTypes()::get).toList();
    long[][] totals = FleetBound.totals(group, instance.days());
    long daily = dailyCapacity(kinds);
    for (int extra = 0; extra < totals.length; extra++) {
      for (int first = 0; first < totals[extra].length; first++) {
        long open =
            IntStream.rangeClosed(first, first + extra)
                .filter(day -> !instance.isClosed(Instance.SUPPLIER, day))
                .count();
        if (totals[extra][first] > daily * open) {
          boolean whole = kinds.size() == instance.vehicleTypes().size();
          return Optional.of(
              (whole ? "Fleet: " : "Vehicle types: ")
                  + Diagnosis.days(first, first + extra)
                  + (whole
                      ? ", the customers"
                      : ", the customers that admit only "
                          + kinds.stream()
                              .map(VehicleType::name)
                              .collect(Collectors.joining(" or ")))
                  + " must receive at least "
                  + text(totals[extra][first])
                  + ", but "
                  + (whole ? "the fleet" : "those vehicles")
                  + " can carry "
                  + text(daily * open)
                  + (open <= extra ? ", given the supplier's closed days." : "."));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a day's unavoidable visits take longer than the fleet may work. */
  Optional<String> ofWorkingTime() {
    double shift = instance.closes(Instance.SUPPLIER) - instance.opens(Instance.SUPPLIER);
    double available =
        instance.vehicleTypes().stream()
            .mapToDouble(type -> type.vehicles() * Math.min(shift, type.maximumDuration()))
            .sum();
    if (available == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    Map<Integer, Double> minutes = new HashMap<>();
    for (int index = 0; index < instance.days(); index++) {
      int day = index;
      List<Integer> due =
          customers.entrySet().stream()
              .filter(entry -> entry.getValue().need(day, day) > 0)
              .map(Map.Entry::getKey)
              .toList();
      double work =
          due.stream()
              .mapToDouble(customer -> minutes.computeIfAbsent(customer, this::leastMinutes))
              .sum();
      if (work > (available + instance.vehicles() * instance.timeTolerance()) * (1 + 1e-9)) {
        return Optional.of(
            "Working time: on day "
                + (day + 1)
                + ", "
                + due.size()
                + " customers need a visit, which takes at least "
                + Minutes.rounded(work)
                + " minutes, but the maximum duration and the supplier's time window leave the fleet "
                + Minutes.rounded(available)
                + ".");
      }
    }
    return Optional.empty();
  }

  private double leastMinutes(int customer) {
    int sites = instance.customers() <= MOST_CUSTOMERS_FOR_LEGS ? instance.customers() + 1 : 0;
    return instance.serviceTime(customer)
        + IntStream.range(0, sites)
            .filter(from -> from != customer)
            .mapToDouble(from -> instance.travelTime(from, customer))
            .min()
            .orElse(0);
  }

  /**
   * Whether the supplier overflows even if all that tanks and vehicles can take leaves it. For when
   * every customer can be served.
   */
  Optional<String> ofSupplierRoom() {
    long maximum = instance.supplierMaximumLevel().orElse(Long.MAX_VALUE);
    long supply = instance.initialLevel(Instance.SUPPLIER);
    long daily = dailyCapacity(instance.vehicleTypes());
    long shipped = 0;
    for (int index = 0; index < instance.days(); index++) {
      int day = index;
      supply += instance.production(day);
      long room = customers.values().stream().mapToLong(needs -> needs.most(day)).sum();
      shipped = Math.min(room, shipped + (instance.isClosed(Instance.SUPPLIER, day) ? 0 : daily));
      if (supply - shipped > maximum) {
        return Optional.of(
            "Supplier's maximum level: by the end of day "
                + (day + 1)
                + " its initial stock and production come to "
                + text(supply)
                + ", and "
                + (shipped == room ? "the customers can take" : "the fleet can carry")
                + " at most "
                + text(shipped)
                + ", which leaves more than its maximum level of "
                + text(maximum)
                + ".");
      }
      shipped = Math.min(shipped, supply);
    }
    return Optional.empty();
  }

  /** Capped where it passes any day's need, so that it can be multiplied by days. */
  private long dailyCapacity(List<VehicleType> types) {
    return Math.min(
        Long.MAX_VALUE / (2L * instance.days()),
        types.stream().mapToLong(type -> type.vehicles() * type.capacity()).sum());
  }

  private String text(long quantity) {
    return Diagnosis.text(instance, quantity);
  }
}
