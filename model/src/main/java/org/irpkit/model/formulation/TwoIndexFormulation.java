package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Variable;

/**
 * A trip variable per pair of sites and day, with no vehicle index: edges where the distances are
 * symmetric, and arcs where they are not. Subtour and capacity rows are left to separation. It has
 * O(n² T) variables, and with all cut families it is the strongest relaxation here.
 *
 * <p>It stays a relaxation under every rule. It sees all vehicles as the largest and cheapest, and
 * of times it knows only the legs that no window allows.
 */
public final class TwoIndexFormulation extends Formulation {
  private final List<TripTable> tables = new ArrayList<>();

  public TwoIndexFormulation(Instance instance) {
    this(instance, !instance.isSymmetric());
  }

  private TwoIndexFormulation(Instance instance, boolean directed) {
    super(
        instance,
        directed,
        Math.pow(instance.customers(), 2) / (directed ? 1 : 2),
        Feature.LOCKED_ROUTES.andEarlier());
    for (int day = 0; day < instance.days(); day++) {
      tables.add(TripTable.ofFleet(this, day, directed, ArcFilter.ALL));
    }
    finish();
  }

  /** The trips between two sites: either way on symmetric distances, else from the first. */
  public Variable trip(int from, int to, int day) {
    return tables.get(day).trip(from, to);
  }

  @Override
  public String name() {
    return "two-index";
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  @Override
  protected void assignRoutes(Assignment start, int day, List<Route> driven) {
    driven.forEach(route -> tables.get(day).assign(start, route));
  }
}
