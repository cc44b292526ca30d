package org.irpkit.model.diagnosis;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;

/**
 * Finds the rule that starves a customer whom the largest vehicle could serve, were it free to
 * come.
 */
final class VisitCauses {
  private final Instance instance;
  private final Access access;
  private final Calendar calendar;

  VisitCauses(Instance instance) {
    this.instance = instance;
    access = new Access(instance);
    calendar = new Calendar(instance);
  }

  /** Its needs under all rules but the minimum delivery. */
  CustomerNeeds needs(int customer) {
    long capacity = access.of(customer).capacity();
    return new CustomerNeeds(instance, customer, day -> calendar.most(customer, day, capacity));
  }

  /** Adds the rules one by one, and blames the first with which the customer cannot be served. */
  Optional<String> reason(int customer) {
    Access.Reach reach = access.of(customer);
    long admitted = access.admitted(customer);
    long capacity = reach.capacity();
    Optional<String> reason =
        shortfall(
                "Vehicle types",
                customer,
                day -> admitted,
                day -> "the largest type that it admits carries " + text(admitted))
            .or(() -> shortfall(reach.obstacle(), customer, day -> capacity, day -> reach.cause()))
            .or(
                () ->
                    shortfall(
                        "Closed days",
                        customer,
                        day -> calendar.isClosed(customer, day) ? 0 : capacity,
                        day -> closures(customer, day)))
            .or(
                () ->
                    shortfall(
                        "Locked routes",
                        customer,
                        day -> calendar.most(customer, day, capacity),
                        day -> "what is locked brings too little"));
    if (reason.isPresent()) {
      return reason;
    }
    int day =
        calendar.hasLock(customer)
            ? ReachableIntakes.failingDay(instance, calendar, customer, capacity, 0)
            : CustomerNeeds.NEVER;
    if (day != CustomerNeeds.NEVER) {
      return Optional.of(
          "Locked routes: with its locked deliveries, customer "
              + instance.name(customer)
              + " cannot keep its levels through day "
              + (day + 1)
              + ".");
    }
    long minimum = instance.minimumDelivery(customer);
    day =
        minimum > 0
            ? ReachableIntakes.failingDay(instance, calendar, customer, capacity, minimum)
            : CustomerNeeds.NEVER;
    return day == CustomerNeeds.NEVER
        ? Optional.empty()
        : Optional.of(
            "Minimum delivery: customer "
                + instance.name(customer)
                + " cannot keep its levels through day "
                + (day + 1)
                + ", because its minimum delivery of "
                + text(minimum)
                + (minimum > capacity
                    ? " is above the vehicle capacity of " + text(capacity)
                    : " does not fit its tank of "
                        + text(instance.maximumLevel(customer))
                        + " when it is needed")
                + ".");
  }

  private Optional<String> shortfall(
      String heading, int customer, IntToLongFunction capacity, IntFunction<String> cause) {
    CustomerNeeds needs = new CustomerNeeds(instance, customer, capacity);
    int day = needs.failingDay();
    return day == CustomerNeeds.NEVER
        ? Optional.empty()
        : Optional.of(
            heading
                + ": customer "
                + instance.name(customer)
                + " is at least "
                + text(needs.floor(day) - needs.levelOnFailing())
                + " short on day "
                + (day + 1)
                + ", because "
                + cause.apply(day)
                + ".");
  }

  /** Names the last closed days up to a day. */
  private String closures(int customer, int day) {
    int last = day;
    while (last > 0 && !calendar.isClosed(customer, last)) {
      last--;
    }
    int first = last;
    while (first > 0 && calendar.isClosed(customer, first - 1)) {
      first--;
    }
    boolean own =
        IntStream.rangeClosed(first, last).allMatch(each -> instance.isClosed(customer, each));
    boolean supplier =
        IntStream.rangeClosed(first, last)
            .allMatch(each -> instance.isClosed(Instance.SUPPLIER, each));
    return (own ? "it is" : supplier ? "the supplier is" : "it or the supplier is")
        + " closed "
        + Diagnosis.days(first, last);
  }

  private String text(long quantity) {
    return Diagnosis.text(instance, quantity);
  }
}
