package org.irpkit.model.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.internal.Drivable;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/** The trip variables of one day, or of one vehicle on one day, with their degree rows. */
final class TripTable {
  private final @Nullable Variable[][] trips;
  private final boolean directed;

  /**
   * Adds a variable for each admitted edge or arc, and rows that give each site its degree.
   *
   * @param visit how often a site is visited, the supplier too
   * @param suffix the end of each name
   */
  TripTable(
      Formulation model,
      int day,
      boolean directed,
      ArcFilter filter,
      IntFunction<Variable> visit,
      String suffix) {
    this.directed = directed;
    Mip mip = model.mip();
    int sites = model.instance().customers() + 1;

    trips = new Variable[sites][sites];
    List<Expression.Builder> leaving = Stream.generate(Expression::builder).limit(sites).toList();
    List<Expression.Builder> entering =
        directed ? Stream.generate(Expression::builder).limit(sites).toList() : leaving;
    for (int from = 0; from < sites; from++) {
      for (int to = directed ? 0 : from + 1; to < sites; to++) {
        if (from != to && filter.admits(from, to)) {
          boolean open =
              Drivable.leg(model.instance(), from, to)
                  || (!directed && Drivable.leg(model.instance(), to, from));
          // A route with one customer drives its edge twice.
          Variable trip =
              mip.addInteger(
                  "x_" + from + "_" + to + suffix,
                  0,
                  !open ? 0 : !directed && from == Instance.SUPPLIER ? 2 : 1);
          trips[from][to] = trip;
          model.addLeg(day, from, to, trip);
          leaving.get(from).add(trip);
          entering.get(to).add(trip);
        }
      }
    }
    for (int site = 0; site < sites; site++) {
      Variable visited = visit.apply(site);
      if (directed) {
        mip.addRow("leave_" + site + suffix, leaving.get(site).add(-1, visited).build().equalTo(0));
        mip.addRow(
            "enter_" + site + suffix, entering.get(site).add(-1, visited).build().equalTo(0));
      } else {
        mip.addRow(
            "degree_" + site + suffix, leaving.get(site).add(-2, visited).build().equalTo(0));
      }
    }
  }

  /** The table of a day's whole fleet. */
  static TripTable ofFleet(Formulation model, int day, boolean directed, ArcFilter filter) {
    IntFunction<Variable> visit =
        site -> site == Instance.SUPPLIER ? model.routes(day) : model.visit(site, day);
    return new TripTable(model, day, directed, filter, visit, Formulation.label("", day));
  }

  Variable trip(int from, int to) {
    Variable trip = directed || from < to ? trips[from][to] : trips[to][from];
    if (trip == null) {
      throw new IllegalArgumentException(
          "the model has no trip from site " + from + " to site " + to);
    }
    return trip;
  }

  /** The distance that these trips cover. */
  Expression length(Instance instance) {
    Expression.Builder length = Expression.builder();
    for (int from = 0; from < trips.length; from++) {
      for (int to = 0; to < trips.length; to++) {
        Variable trip = trips[from][to];
        if (trip != null) {
          length.add(instance.distance(from, to), trip);
        }
      }
    }
    return length.build();
  }

  void assign(Assignment start, Route route) {
    int previous = Instance.SUPPLIER;
    for (int site : Arrays.copyOf(route.customers(), route.stops().size() + 1)) {
      Variable trip = trip(previous, site);
      start.set(trip, start.value(trip) + 1);
      previous = site;
    }
  }
}
