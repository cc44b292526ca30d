package org.irpkit.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.instances.InstanceLabels;
import org.irpkit.instances.internal.RouteFacts;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Timetable;
import org.jspecify.annotations.Nullable;

/** A single-depot route with its legs and times, in the form that pages show. */
final class Trips {
  private Trips() {}

  static Page.Trip of(Instance instance, Route route, int day, int number) {
    RouteFacts facts = new RouteFacts(instance, route);
    Timetable times = facts.timetable().orElse(null);
    List<Page.Visit> visits = new ArrayList<>();
    int from = Instance.SUPPLIER;
    for (Stop stop : facts.known().stops()) {
      int to = stop.customer();
      visits.add(
          new Page.Visit(
              to,
              instance.inUserUnits(stop.quantity()),
              day,
              instance.isRoadClosed(from, to) ? 0 : instance.distance(from, to),
              List.of(),
              times == null ? null : call(instance, to, times, visits.size())));
      from = to;
    }
    return new Page.Trip(
        number,
        Instance.SUPPLIER,
        instance.inUserUnits(route.load()),
        instance.inUserUnits(facts.type().capacity()),
        facts.distance(),
        visits,
        facts.typeName().orElse(null),
        times == null
            ? null
            : new Page.Shift(
                times.departure(),
                times.back(),
                finite(facts.type().maximumDuration()),
                times.isBackLate() || times.isTooLong()));
  }

  static Page.Labels labels(Instance instance, InstanceLabels labels) {
    boolean guessed =
        instance.hasTimes() && instance.speed().isEmpty() && !instance.hasDurationMatrix();
    return new Page.Labels(
        labels.days(),
        labels.quantityUnit(),
        labels.distanceUnit(),
        IntStream.rangeClosed(0, instance.customers())
            .anyMatch(site -> instance.opens(site) > 0 || Double.isFinite(instance.closes(site))),
        guessed
            ? "No speed is given, so each "
                + (labels.distanceUnit().isEmpty() ? "unit of distance" : labels.distanceUnit())
                + " takes a minute."
            : "");
  }

  private static Page.Call call(Instance instance, int customer, Timetable times, int stop) {
    return new Page.Call(
        times.reached(stop),
        times.arrival(stop),
        times.leaving(stop),
        instance.opens(customer),
        finite(instance.closes(customer)),
        times.isLate(stop));
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
