package org.irpkit.model.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Timetable;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;

/** The stocks, costs and violations of a plan that is being played through. */
public final class Ledger {
  static final int NONE = Violation.NONE;

  public final Instance instance;
  public final List<Violation> violations = new ArrayList<>();

  /** By site and day: the stock at its end. */
  public final long[][] levels;

  /** By site and day: the demand lost, or the backlog at its end. */
  public final long[][] shortages;

  /** By site: stock less backlog, as the day goes on. */
  public final long[] net;

  /** By customer: the route that has visited it today, or {@link Violation#NONE}. */
  public final int[] servingRoute;

  public BigDecimal driving = BigDecimal.ZERO;
  public BigDecimal fixed = BigDecimal.ZERO;
  public BigDecimal visits = BigDecimal.ZERO;

  public Ledger(Instance instance) {
    this.instance = instance;
    int sites = instance.customers() + 1;
    levels = new long[sites][instance.days()];
    shortages = new long[sites][instance.days()];
    servingRoute = new int[sites];
    net = new long[sites];
    Arrays.setAll(net, instance::initialLevel);
  }

  public void report(Kind kind, int day, int route, int customer, String cause) {
    String place =
        (day == NONE ? "" : "day " + (day + 1))
            + (route == NONE ? "" : ", route " + (route + 1))
            + (customer == NONE ? "" : ", customer " + instance.name(customer));
    violations.add(
        new Violation(kind, day, route, customer, place.isEmpty() ? cause : place + ": " + cause));
  }

  /** A quantity in the user's unit. */
  public String text(long quantity) {
    return instance.inUserUnits(quantity).toPlainString();
  }

  public boolean knows(Stop stop) {
    return stop.customer() >= 1 && stop.customer() <= instance.customers();
  }

  public boolean knowsType(Route route) {
    return route.vehicleType() >= 0 && route.vehicleType() < instance.vehicleTypes().size();
  }

  /** Empty for a route with an unknown customer. */
  Optional<Timetable> timetable(Route route) {
    return route.stops().stream().allMatch(this::knows)
        ? Optional.of(Timetable.of(instance, route))
        : Optional.empty();
  }

  /** The decimal that the user wrote, not the binary fraction nearest to it. */
  public static BigDecimal decimal(double value) {
    return value == Math.rint(value) ? BigDecimal.valueOf((long) value) : BigDecimal.valueOf(value);
  }
}
