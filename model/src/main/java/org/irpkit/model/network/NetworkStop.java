package org.irpkit.model.network;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A visit. It may leave nothing: such a stop can shorten or delay a route.
 *
 * @param customer a site number
 * @param quantities units by the commodity's number, in order and without zeros
 */
public record NetworkStop(int customer, Map<Integer, Integer> quantities) {
  /** Copies the map. */
  public NetworkStop {
    Map<Integer, Integer> copy = new TreeMap<>(quantities);
    copy.values().removeIf(quantity -> quantity == 0);
    quantities = Collections.unmodifiableMap(copy);
  }

  public int quantity(int commodity) {
    return quantities.getOrDefault(commodity, 0);
  }
}
