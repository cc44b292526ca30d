package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Variable;

/**
 * The relaxed IRP of Su, Huang, Li and Lü, "A Two-Stage Matheuristic Algorithm for Classical
 * Inventory Routing Problem", section 3.1: arcs with degree rows and no subtour rows. For a fleet,
 * up to K routes leave the supplier, and a day's deliveries fit in those routes together. It has
 * O(n² T) variables.
 */
public final class RirpFormulation extends Formulation {
  private final List<TripTable> tables = new ArrayList<>();
  private final boolean directed;

  public RirpFormulation(Instance instance) {
    this(instance, ArcFilter.ALL);
  }

  /** A sparse model. If it lacks an arc, it gives no bounds. */
  public RirpFormulation(Instance instance, ArcFilter filter) {
    this(instance, filter, true);
  }

  private RirpFormulation(Instance instance, ArcFilter filter, boolean directed) {
    super(instance, directed, countArcs(instance, filter) / (directed ? 1.0 : 2.0));
    this.directed = directed;
    for (int day = 0; day < instance.days(); day++) {
      tables.add(TripTable.ofFleet(this, day, directed, filter));
    }
    finish();
  }

  /**
   * On edges where the distances are symmetric, which halves the model and leaves no subtour of two
   * customers. An edge is admitted if the filter admits the arc from its lower site.
   */
  public static RirpFormulation onEdges(Instance instance, ArcFilter filter) {
    return new RirpFormulation(instance, filter, !instance.isSymmetric());
  }

  private static long countArcs(Instance instance, ArcFilter filter) {
    long count = 0;
    for (int from = 0; from <= instance.customers(); from++) {
      for (int to = 0; to <= instance.customers(); to++) {
        count += from != to && filter.admits(from, to) ? 1 : 0;
      }
    }
    return count;
  }

  public Variable trip(int from, int to, int day) {
    return tables.get(day).trip(from, to);
  }

  @Override
  public String name() {
    return "rirp";
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  @Override
  public boolean givesBounds() {
    return legs(0).size() * (directed ? 1 : 2)
        == instance().customers() * (instance().customers() + 1);
  }

  @Override
  protected void assignRoutes(Assignment start, int day, List<Route> driven) {
    driven.forEach(route -> tables.get(day).assign(start, route));
  }
}
