package org.irpkit.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.irpkit.instances.internal.Json;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.Names;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Instance;
import org.irpkit.model.RoutePool;
import org.irpkit.model.internal.Spelling;

/** Reads and writes route pools as versioned JSON, with the customers' names. */
public final class PoolFiles {
  private static final String FORMAT = "irpkit-pool";
  private static final int VERSION = 1;

  private PoolFiles() {}

  /**
   * Reads a pool, and prices its routes anew on the instance. The pool has room for all of them,
   * and for {@link RoutePool#DEFAULT_CAPACITY} more.
   *
   * @throws InputException if the file is missing or malformed, or names an unknown customer
   */
  public static RoutePool read(Path path, Instance instance) {
    return read(TextFile.read(path), instance);
  }

  static RoutePool read(TextFile file, Instance instance) {
    JsonValue root =
        JsonValue.parse(file)
            .requireFormat(FORMAT, VERSION)
            .allowOnly("format", "version", "routes");
    List<JsonValue> routes = root.get("routes").items();
    RoutePool pool = new RoutePool(instance, routes.size() + RoutePool.DEFAULT_CAPACITY);
    Names names = Names.of(instance);
    for (JsonValue route : routes) {
      route.allowOnly("origin", "cost", "customers");
      pool.add(
          customers(route.get("customers"), names, instance),
          route.find("origin").map(JsonValue::text).orElse("pool"));
    }
    return pool;
  }

  /**
   * Writes a pool atomically, from its oldest route to its newest.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public static void write(Path path, Instance instance, RoutePool pool) {
    List<Map<String, Object>> routes = new ArrayList<>();
    for (RoutePool.Entry route : pool.routes()) {
      List<String> customers = route.customers().stream().map(instance::name).toList();
      routes.add(
          Json.object("origin", route.origin(), "cost", route.cost(), "customers", customers));
    }
    Json.write(path, Json.object("format", FORMAT, "version", VERSION, "routes", routes));
  }

  private static int[] customers(JsonValue list, Names names, Instance instance) {
    Set<Integer> customers = new LinkedHashSet<>();
    for (JsonValue name : list.items()) {
      int customer = names.customer(name.text(), cause -> list.error("is wrong: " + cause));
      if (customer < 1 || customer > instance.customers()) {
        throw list.error(
            "holds " + Spelling.quote(name.text()) + ", which is no customer of this instance");
      }
      if (!customers.add(customer)) {
        throw list.error("holds " + Spelling.quote(name.text()) + " twice");
      }
    }
    return customers.stream().mapToInt(Integer::intValue).toArray();
  }
}
