package org.irpkit.model.network;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.irpkit.model.Point;

/**
 * A depot or a customer. It can neither send nor receive a commodity of which it has no stock.
 *
 * @param location x is the longitude and y the latitude; only maps use it
 * @param stocks by the commodity's number
 */
public record NetworkSite(String name, Optional<Point> location, Map<Integer, Stock> stocks) {
  /** Copies the map. */
  public NetworkSite {
    stocks = Collections.unmodifiableMap(new TreeMap<>(stocks));
  }

  /** A site with no location. */
  public NetworkSite(String name, Map<Integer, Stock> stocks) {
    this(name, Optional.empty(), stocks);
  }
}
