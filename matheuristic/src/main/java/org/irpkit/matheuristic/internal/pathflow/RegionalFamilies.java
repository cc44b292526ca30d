package org.irpkit.matheuristic.internal.pathflow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;

/**
 * The paper's removals and insertions, confined to a region and left to the model's choice. Each
 * route may lose the region's customers, and each of these is offered its cheapest insertions.
 */
final class RegionalFamilies {
  /** On a long horizon a customer is offered only so many days in a row. A judgement. */
  private static final int MOST_DAYS = 8;

  private final Instance instance;
  private final Toolbox tools;
  private final Deadline deadline;
  private final List<Host> hosts = new ArrayList<>();

  /** A route, which is empty for an idle vehicle, and the guests offered to it. */
  private record Host(int day, IntList route, BitSet guests) {}

  private record Insertion(Host host, double detour) {}

  /** With {@code newRoutes}, each day with an idle vehicle offers that too. */
  RegionalFamilies(PathFlowRun steps, Plan plan, boolean newRoutes) {
    instance = steps.run.instance;
    tools = steps.tools;
    deadline = steps.run.deadline;
    for (int day = 0; day < plan.days(); day++) {
      for (Route route : plan.routes(day)) {
        hosts.add(new Host(day, IntList.of(route.customers()), new BitSet()));
      }
      if (newRoutes && plan.routes(day).size() < instance.vehicles()) {
        hosts.add(new Host(day, IntList.of(), new BitSet()));
      }
    }
  }

  /**
   * Call it once.
   *
   * @param further the insertions offered to a customer beyond the best of each day without a visit
   */
  List<RouteFamily> over(BitSet region, int further) {
    int firstDay =
        Math.max(
            0, Math.min(instance.days() - MOST_DAYS, tools.draw(instance.days()) - MOST_DAYS / 2));
    List<Host> open =
        hosts.stream()
            .filter(host -> host.day() >= firstDay && host.day() < firstDay + MOST_DAYS)
            .toList();
    region.stream().forEach(customer -> offerInsertions(customer, open, further));
    List<RouteFamily> families = new ArrayList<>();
    for (Host host : hosts) {
      IntList order = orderOf(host);
      if (!order.isEmpty()) {
        families.add(new RouteFamily(host.day(), order, region, host.guests()));
      }
    }
    return families;
  }

  private void offerInsertions(int customer, List<Host> open, int further) {
    BitSet offered = new BitSet();
    List<Insertion> insertions = new ArrayList<>();
    for (Host host : open) {
      if (host.route().contains(customer)) {
        offered.set(host.day());
      } else {
        insertions.add(new Insertion(host, tools.detour(host.route().toIntArray(), customer)));
      }
    }
    insertions.sort(Comparator.comparingDouble(Insertion::detour));
    int extra = 0;
    for (Insertion insertion : insertions) {
      Host host = insertion.host();
      if (!offered.get(host.day()) || extra++ < further) {
        offered.set(host.day());
        host.guests().set(customer);
      }
    }
  }

  /** Each guest goes on the leg of the route where it adds least, among that leg's other guests. */
  private IntList orderOf(Host host) {
    int[] route = host.route().toIntArray();
    if (route.length == 0) {
      return IntList.of(tools.polish(host.guests().stream().toArray(), deadline));
    }
    List<IntList> legs = new ArrayList<>();
    for (int leg = 0; leg <= route.length; leg++) {
      legs.add(
          IntArrayList.of(
              leg == 0 ? Instance.SUPPLIER : route[leg - 1],
              leg == route.length ? Instance.SUPPLIER : route[leg]));
    }
    for (int guest : host.guests().stream().toArray()) {
      IntList leg =
          legs.stream()
              .min(
                  Comparator.comparingDouble(
                      sites -> detour(sites.getInt(0), guest, sites.getInt(sites.size() - 1))))
              .orElseThrow();
      int best = 1;
      for (int position = 2; position < leg.size(); position++) {
        if (detour(leg.getInt(position - 1), guest, leg.getInt(position))
            < detour(leg.getInt(best - 1), guest, leg.getInt(best))) {
          best = position;
        }
      }
      leg.add(best, guest);
    }
    IntList order = new IntArrayList();
    legs.forEach(leg -> order.addAll(leg.subList(1, leg.size())));
    return order.subList(0, order.size() - 1);
  }

  private double detour(int from, int stop, int to) {
    return instance.distance(from, stop)
        + instance.distance(stop, to)
        - instance.distance(from, to);
  }
}
