package org.irpkit.model;

import java.util.stream.IntStream;

/**
 * When a route leaves, serves each stop and returns, in minutes from midnight. It leaves at the
 * earliest time that makes it shortest without making it late, by the forward slack of Savelsbergh,
 * "The Vehicle Routing Problem with Time Windows: Minimizing Route Duration". Takes O(stops).
 */
public final class Timetable {
  private final Instance instance;
  private final Route route;
  private final double departure;
  private final double[] reached;
  private final double[] arrival;
  private final double back;

  private Timetable(Instance instance, Route route, double departure) {
    this.instance = instance;
    this.route = route;
    this.departure = departure;
    reached = new double[route.stops().size()];
    arrival = new double[reached.length];
    double now = departure;
    int previous = Instance.SUPPLIER;
    for (int stop = 0; stop < reached.length; stop++) {
      int customer = route.stops().get(stop).customer();
      reached[stop] = now + instance.travelTime(previous, customer);
      arrival[stop] = Math.max(reached[stop], instance.opens(customer));
      now = arrival[stop] + instance.serviceTime(customer);
      previous = customer;
    }
    back = now + instance.travelTime(previous, Instance.SUPPLIER);
  }

  /** For a route whose customers and type the instance has. It need not be on time. */
  public static Timetable of(Instance instance, Route route) {
    Timetable earliest = new Timetable(instance, route, instance.opens(Instance.SUPPLIER));
    Timetable best = earliest.delayed(0);
    return best.isTooLong() ? earliest.delayed(instance.timeTolerance()) : best;
  }

  /** When the vehicle leaves the supplier. */
  public double departure() {
    return departure;
  }

  /** When it could be at a stop, counted from 0. It then waits until {@link #arrival}. */
  public double reached(int stop) {
    return reached[stop];
  }

  /** When service starts at a stop. */
  public double arrival(int stop) {
    return arrival[stop];
  }

  /** When service ends at a stop. */
  public double leaving(int stop) {
    return arrival[stop] + instance.serviceTime(customer(stop));
  }

  /** When the vehicle is back at the supplier. */
  public double back() {
    return back;
  }

  /** From departure to return, waiting included. */
  public double duration() {
    return back - departure;
  }

  /** Whether service at a stop starts after the customer closes. */
  public boolean isLate(int stop) {
    return arrival[stop] > instance.closes(customer(stop)) + instance.timeTolerance();
  }

  public boolean isBackLate() {
    return back > instance.closes(Instance.SUPPLIER) + instance.timeTolerance();
  }

  /** Whether it takes longer than its type's maximum duration. */
  public boolean isTooLong() {
    return duration()
        > instance.vehicleTypes().get(route.vehicleType()).maximumDuration()
            + instance.timeTolerance();
  }

  /** Whether it keeps every window and the maximum duration. */
  public boolean isFeasible() {
    return !isBackLate()
        && !isTooLong()
        && IntStream.range(0, arrival.length).noneMatch(this::isLate);
  }

  /** Leaves later by as much of the waiting as the windows allow, with so much lateness. */
  private Timetable delayed(double lateness) {
    double waited = 0;
    double slack = Double.POSITIVE_INFINITY;
    for (int stop = 0; stop < arrival.length; stop++) {
      waited += arrival[stop] - reached[stop];
      // A hair less than the lateness, lest rounding take a stop past the tolerance.
      double spare = instance.closes(customer(stop)) + 0.999 * lateness - arrival[stop];
      slack = Math.min(slack, waited + Math.max(0, spare));
    }
    return new Timetable(instance, route, departure + Math.min(waited, slack));
  }

  private int customer(int stop) {
    return route.stops().get(stop).customer();
  }
}
