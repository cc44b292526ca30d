package org.irpkit.instances.network;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.Names;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.model.internal.Spelling;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;

/** Finds a network's depots, customers or commodities by name, and says what is not there. */
final class NetworkNames {
  private final String kind;
  private final List<String> labels;
  private final Names names;
  private final int first;

  NetworkNames(String kind, List<String> labels) {
    this(kind, labels, 0);
  }

  private NetworkNames(String kind, List<String> labels, int first) {
    this.kind = kind;
    this.labels = labels;
    this.names = new Names(labels);
    this.first = first;
  }

  static NetworkNames depots(Network network) {
    return new NetworkNames(
        "depot", IntStream.range(0, network.depots()).mapToObj(network::name).toList());
  }

  static NetworkNames customers(Network network) {
    return new NetworkNames(
        "customer",
        IntStream.range(network.depots(), network.sites()).mapToObj(network::name).toList(),
        network.depots());
  }

  static NetworkNames commodities(Network network) {
    return new NetworkNames(
        "commodity",
        IntStream.range(0, network.commodities())
            .mapToObj(network::commodity)
            .map(Commodity::name)
            .toList());
  }

  /** The number of the site or the commodity. */
  int find(String name, Function<String, InputException> error) {
    int index = names.find(name);
    if (index < 0) {
      throw error.apply(
          "unknown " + kind + " " + Spelling.quote(name) + Spelling.suggest(name, labels));
    }
    return first + index;
  }

  boolean has(String name) {
    return names.find(name) >= 0;
  }

  int find(JsonValue name) {
    return find(name.text(), cause -> name.error("names an " + cause));
  }

  int find(TableRow row, int column) {
    return find(row.name(column), row::error);
  }

  String label(int index) {
    return kind + " " + Spelling.quote(labels.get(index));
  }

  int size() {
    return labels.size();
  }
}
