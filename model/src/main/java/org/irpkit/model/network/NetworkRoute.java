package org.irpkit.model.network;

import java.util.List;

/** One vehicle that leaves a depot on a day and ends at its last stop. */
public record NetworkRoute(int day, int depot, List<NetworkStop> stops) {
  /** Copies the list. */
  public NetworkRoute {
    stops = List.copyOf(stops);
  }
}
