package org.irpkit.model.network;

import java.util.List;

/** Routes in any order. Not necessarily feasible: {@link NetworkChecker} decides that. */
public record NetworkPlan(List<NetworkRoute> routes) {
  /** Sends nothing, which is feasible in every network. */
  public static final NetworkPlan EMPTY = new NetworkPlan(List.of());

  /** Copies the list. */
  public NetworkPlan {
    routes = List.copyOf(routes);
  }
}
