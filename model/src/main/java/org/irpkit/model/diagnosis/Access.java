package org.irpkit.model.diagnosis;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.VehicleType;
import org.irpkit.model.internal.Minutes;

/**
 * Which vehicles can reach a customer at all: over open roads, within the windows, and within their
 * maximum duration. A way through other customers may be quicker than the direct leg, so where that
 * fails, quickest paths are found, once, in O(sites²).
 */
final class Access {
  private final Instance instance;

  // By site: the least minutes from the supplier, and back to it. Empty until needed.
  private double[] out = {};
  private double[] back = {};

  /**
   * What can come to one customer.
   *
   * @param capacity of the largest vehicle that can; 0 if none can
   * @param obstacle what keeps away the largest admitted type, as a heading; empty if nothing does
   * @param cause the end of a sentence on that obstacle
   */
  record Reach(long capacity, String obstacle, String cause) {}

  Access(Instance instance) {
    this.instance = instance;
  }

  /** The capacity of the largest type that a customer admits. */
  long admitted(int customer) {
    return admittedTypes(customer).mapToLong(VehicleType::capacity).max().orElse(0);
  }

  Reach of(int customer) {
    Reach direct =
        reach(customer, leg(Instance.SUPPLIER, customer), leg(customer, Instance.SUPPLIER));
    if (direct.obstacle.isEmpty()) {
      return direct;
    }
    if (out.length == 0) {
      out = quickest(true);
      back = quickest(false);
    }
    return reach(customer, out[customer], back[customer]);
  }

  private Reach reach(int customer, double there, double home) {
    if (there == Double.POSITIVE_INFINITY || home == Double.POSITIVE_INFINITY) {
      return new Reach(
          0,
          "Closed roads",
          there == Double.POSITIVE_INFINITY
              ? "it cannot be reached from the supplier over open roads"
              : "no open road leads from it back to the supplier");
    }
    // Twice the checker's tolerance, so that the order of a sum cannot make a false proof.
    double tolerance = 2 * instance.timeTolerance() + 1e-9;
    double arrival = Math.max(instance.opens(Instance.SUPPLIER) + there, instance.opens(customer));
    if (arrival > instance.closes(customer) + tolerance) {
      return new Reach(
          0,
          "Time window",
          "no vehicle arrives before "
              + Minutes.text(arrival)
              + ", and it closes at "
              + Minutes.text(instance.closes(customer)));
    }
    double returned = arrival + instance.serviceTime(customer) + home;
    if (returned > instance.closes(Instance.SUPPLIER) + tolerance) {
      return new Reach(
          0,
          "Time window",
          "no vehicle is back from it before "
              + Minutes.text(returned)
              + ", and the supplier closes at "
              + Minutes.text(instance.closes(Instance.SUPPLIER)));
    }

    double duration = there + instance.serviceTime(customer) + home;
    long capacity =
        admittedTypes(customer)
            .filter(type -> duration <= type.maximumDuration() + tolerance)
            .mapToLong(VehicleType::capacity)
            .max()
            .orElse(0);
    if (capacity == admitted(customer)) {
      return new Reach(capacity, "", "");
    }
    double allowed =
        admittedTypes(customer)
            .filter(type -> type.capacity() > capacity)
            .mapToDouble(VehicleType::maximumDuration)
            .max()
            .orElseThrow();
    return new Reach(
        capacity,
        "Maximum duration",
        "a round trip to it takes at least "
            + Minutes.rounded(duration)
            + " minutes, and the longest route allowed to a vehicle that could serve it is "
            + Minutes.rounded(allowed));
  }

  private Stream<VehicleType> admittedTypes(int customer) {
    return IntStream.range(0, instance.vehicleTypes().size())
        .filter(type -> instance.admits(customer, type))
        .mapToObj(instance.vehicleTypes()::get);
  }

  private double leg(int from, int to) {
    return instance.isRoadClosed(from, to)
        ? Double.POSITIVE_INFINITY
        : instance.travelTime(from, to);
  }

  /** Dijkstra's method, with the service of the stops on the way and without their windows. */
  private double[] quickest(boolean outward) {
    int sites = instance.customers() + 1;
    double[] minutes = new double[sites];
    Arrays.fill(minutes, 1, sites, Double.POSITIVE_INFINITY);
    boolean[] settled = new boolean[sites];
    for (int site = Instance.SUPPLIER; site >= 0; ) {
      settled[site] = true;
      int nearest = -1;
      for (int other = 1; other < sites; other++) {
        if (!settled[other]) {
          minutes[other] =
              Math.min(
                  minutes[other],
                  minutes[site]
                      + instance.serviceTime(site)
                      + (outward ? leg(site, other) : leg(other, site)));
          nearest = nearest < 0 || minutes[other] < minutes[nearest] ? other : nearest;
        }
      }
      site = nearest;
    }
    return minutes;
  }
}
