package org.irpkit.heuristics.internal.state;

/** A compact copy of a solution, in memory proportional to its stops. It can be overwritten. */
public final class Snapshot {
  /** Day by day, each driven route as its depot node and then its customers. */
  private int[] nodes = {};

  private long[] quantities = {};
  private final int[] dayEnds;
  private final FlatInstance problem;

  public Snapshot(Solution solution) {
    problem = solution.problem;
    dayEnds = new int[problem.days];
    capture(solution);
  }

  /** Overwrites this copy. It allocates only when the solution has outgrown it. */
  public void capture(Solution solution) {
    int length = 0;
    for (DayRoutes routes : solution.days) {
      length += routes.stops() + Math.min(routes.stops(), problem.vehicles);
    }
    if (length > nodes.length) {
      nodes = new int[length + length / 8];
      quantities = new long[nodes.length];
    }
    int index = 0;
    for (int day = 0; day < problem.days; day++) {
      DayRoutes routes = solution.days[day];
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        int node = routes.depot(vehicle);
        for (int left = routes.size[vehicle] == 0 ? 0 : routes.size[vehicle] + 1;
            left > 0;
            left--) {
          nodes[index] = node;
          quantities[index++] = routes.quantity[node];
          node = routes.next[node];
        }
      }
      dayEnds[day] = index;
    }
  }

  /** Replaces a solution's content, and commits. */
  public void restore(Solution solution) {
    solution.clear();
    int index = 0;
    for (int day = 0; day < problem.days; day++) {
      for (; index < dayEnds[day]; index++) {
        // A locked visit is there already.
        if (nodes[index] <= problem.customers && !solution.days[day].visits(nodes[index])) {
          solution.insert(day, nodes[index], nodes[index - 1], quantities[index]);
        }
      }
      solution.commit();
    }
    solution.settleAll();
    solution.commit();
  }
}
