package org.irpkit.model.formulation;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Timetable;
import org.irpkit.model.internal.Drivable;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;

/**
 * One day's windows and longest routes in {@link VehicleFlowFormulation}. A start of service per
 * customer, and a departure and a return per vehicle, grow along the arcs that are driven. Without
 * windows nobody waits, and a row on each vehicle's work is enough. Limits include the instance's
 * tolerance, so the model holds every plan that the checker accepts.
 */
final class TimeRows {
  private final VehicleFlowFormulation model;
  private final Instance instance;
  private final int day;
  private final boolean windows;

  /** By customer. */
  private final Variable[] service;

  // By vehicle.
  private final Variable[] departure;
  private final Variable[] back;

  TimeRows(VehicleFlowFormulation model, int day) {
    this.model = model;
    this.day = day;
    instance = model.instance();
    windows = instance.uses(Feature.TIME_WINDOWS);
    service = new Variable[instance.customers() + 1];
    departure = new Variable[model.vehicles()];
    back = new Variable[model.vehicles()];
    for (int vehicle = 0; vehicle < model.vehicles(); vehicle++) {
      addWork(vehicle);
    }
    if (windows) {
      addTimes();
      addCustomerArcs();
      for (int vehicle = 0; vehicle < model.vehicles(); vehicle++) {
        addSupplierArcs(vehicle);
      }
    }
  }

  /** Gives every time a value that holds while nothing is driven. */
  void assignIdle(Assignment start) {
    for (Variable[] times : new Variable[][] {service, departure, back}) {
      for (Variable time : times) {
        if (time != null) {
          start.set(time, model.mip().lowerBound(time));
        }
      }
    }
  }

  void assign(Assignment start, Route route, int vehicle) {
    if (windows) {
      Timetable timetable = Timetable.of(instance, route);
      start.set(departure[vehicle], timetable.departure());
      start.set(back[vehicle], timetable.back());
      for (int stop = 0; stop < route.stops().size(); stop++) {
        start.set(service[route.stops().get(stop).customer()], timetable.arrival(stop));
      }
    }
  }

  /** Driving and service fit the shift and the supplier's hours. */
  private void addWork(int vehicle) {
    double longest =
        Math.min(
            longest(vehicle),
            instance.closes(Instance.SUPPLIER)
                + instance.timeTolerance()
                - instance.opens(Instance.SUPPLIER));
    if (Double.isInfinite(longest)) {
      return;
    }
    Expression.Builder work = Expression.builder();
    for (int from = 0; from <= instance.customers(); from++) {
      for (int to = 0; to <= instance.customers(); to++) {
        if (from != to && Drivable.leg(instance, from, to)) {
          work.add(lead(from, to), model.trip(from, to, vehicle, day));
        }
      }
    }
    addRow(
        "work",
        Instance.SUPPLIER,
        vehicle,
        work.build().atMost(model.visit(Instance.SUPPLIER, vehicle, day).times(longest)));
  }

  private void addTimes() {
    double end = horizon();
    for (int customer = 1; customer <= instance.customers(); customer++) {
      service[customer] = addTime(Formulation.label("s", day, customer), customer, end);
    }
    Arrays.setAll(departure, vehicle -> addTime(name("out", 0, vehicle), Instance.SUPPLIER, end));
    Arrays.setAll(back, vehicle -> addTime(name("in", 0, vehicle), Instance.SUPPLIER, end));
  }

  private Variable addTime(String name, int site, double end) {
    return model
        .mip()
        .addContinuous(
            name,
            instance.opens(site),
            Math.min(end, instance.closes(site) + instance.timeTolerance()));
  }

  /** No route needs to end later: it waits for the last opening, then drives the longest legs. */
  private double horizon() {
    int sites = instance.customers() + 1;
    double end = IntStream.range(0, sites).mapToDouble(instance::opens).max().orElseThrow();
    for (int from = 0; from < sites; from++) {
      double longest = 0;
      for (int to = 0; to < sites; to++) {
        longest = Drivable.leg(instance, from, to) ? Math.max(longest, lead(from, to)) : longest;
      }
      end += longest;
    }
    return end;
  }

  private void addCustomerArcs() {
    for (int first = 1; first <= instance.customers(); first++) {
      for (int second = 1; second <= instance.customers(); second++) {
        int from = first;
        int to = second;
        IntFunction<Variable> trip = vehicle -> model.trip(from, to, vehicle, day);
        if (from != to) {
          addOrder(
              Formulation.label("time", day, from, to),
              new Arc(from, to, service[from], service[to]),
              Expression.sum(0, model.vehicles(), trip));
        }
      }
    }
  }

  private void addSupplierArcs(int vehicle) {
    for (int customer = 1; customer <= instance.customers(); customer++) {
      addOrder(
          name("time_0", customer, vehicle),
          new Arc(Instance.SUPPLIER, customer, departure[vehicle], service[customer]),
          model.trip(Instance.SUPPLIER, customer, vehicle, day));
      addOrder(
          name("time_" + customer, Instance.SUPPLIER, vehicle),
          new Arc(customer, Instance.SUPPLIER, service[customer], back[vehicle]),
          model.trip(customer, Instance.SUPPLIER, vehicle, day));
    }
    if (Double.isFinite(longest(vehicle))) {
      addRow(
          "duration",
          Instance.SUPPLIER,
          vehicle,
          back[vehicle].minus(departure[vehicle]).atMost(longest(vehicle)));
    }
  }

  private record Arc(int from, int to, Variable before, Variable after) {}

  /** If the arc is driven, its end comes after its start. The big M is the least that is valid. */
  private void addOrder(String name, Arc arc, Expression driven) {
    double lead = lead(arc.from(), arc.to());
    double relief =
        model.mip().upperBound(arc.before()) + lead - model.mip().lowerBound(arc.after());
    if (relief > 0 && Drivable.leg(instance, arc.from(), arc.to())) {
      model
          .mip()
          .addRow(
              name,
              arc.after().minus(arc.before()).minus(driven.times(relief)).atLeast(lead - relief));
    }
  }

  /** From the start of service at one site to the arrival at the next. */
  private double lead(int from, int to) {
    return instance.serviceTime(from) + instance.travelTime(from, to);
  }

  private double longest(int vehicle) {
    return instance.vehicleTypes().get(model.vehicleType(vehicle)).maximumDuration()
        + instance.timeTolerance();
  }

  private void addRow(String stem, int site, int vehicle, Constraint row) {
    model.mip().addRow(name(stem, site, vehicle), row);
  }

  private String name(String stem, int site, int vehicle) {
    return VehicleIndexedFormulation.vehicleLabel(stem, site, vehicle, day);
  }
}
