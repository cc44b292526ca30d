package org.irpkit.instances.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;
import org.irpkit.model.network.Tariff;

/** Work with Bouvier et al.'s Julia package: the plans of a network that is a CSV folder. */
public final class NetworkFolders {
  private NetworkFolders() {}

  /**
   * As {@link NetworkPlanFiles#read}, for a network that was read from a folder. Renault text then
   * numbers the commodities in the order of their codes, as irpkit 0.1.0 wrote it.
   */
  public static NetworkPlan readPlan(Path path, Network network) {
    TextFile file = TextFile.read(path);
    NetworkPlan plan = NetworkPlanFiles.read(file, network);
    if (JsonValue.isJson(file)
        || !RenaultPlanFormat.recognises(file)
        || BouvierPlanFormat.recognises(file)) {
      return plan;
    }
    List<Integer> byCode =
        IntStream.range(0, network.commodities())
            .boxed()
            .sorted(
                Comparator.comparing(
                    commodity -> network.commodity(commodity).name(), FolderLayout.CODE_ORDER))
            .toList();
    return new NetworkPlan(plan.routes().stream().map(route -> renumber(route, byCode)).toList());
  }

  /** As {@link NetworkPlanFiles#write}, with Bouvier et al.'s text in place of Renault's. */
  public static void writePlan(Path path, Network network, NetworkPlan plan) {
    if (Set.of("json", "csv").contains(AtomicFile.extension(path))) {
      NetworkPlanFiles.write(path, network, plan);
    } else {
      BouvierPlanFormat.write(path, network, plan);
    }
  }

  /** What their package cannot take of a network's folder, a sentence each. irpkit reads it all. */
  public static List<String> warnings(Network network) {
    List<String> warnings = new ArrayList<>();
    Tariff tariff = network.tariff();
    DoubleStream prices =
        DoubleStream.concat(
            DoubleStream.of(tariff.perVehicle(), tariff.perStop(), tariff.perKilometre()),
            IntStream.range(0, network.sites())
                .boxed()
                .flatMap(site -> network.site(site).stocks().values().stream())
                .flatMapToDouble(
                    stock -> DoubleStream.of(stock.excessCost(), stock.shortageCost())));
    DoubleStream distances =
        Arrays.stream(JsonNetworkFormat.table(network, network::distance))
            .flatMapToDouble(Arrays::stream);
    if (DoubleStream.concat(prices, distances).anyMatch(value -> value != Math.rint(value))) {
      warnings.add(
          "Bouvier et al.'s package reads only whole costs and distances, and this network has fractions");
    }
    if (network.maximumStops() != FolderLayout.STOPS) {
      warnings.add(
          "Bouvier et al.'s package allows "
              + FolderLayout.STOPS
              + " stops on a route, and this network "
              + network.maximumStops());
    }
    return warnings;
  }

  private static NetworkRoute renumber(NetworkRoute route, List<Integer> numbers) {
    List<NetworkStop> stops = new ArrayList<>();
    for (NetworkStop stop : route.stops()) {
      stops.add(
          new NetworkStop(
              stop.customer(),
              stop.quantities().entrySet().stream()
                  .collect(
                      Collectors.toMap(unit -> numbers.get(unit.getKey()), Map.Entry::getValue))));
    }
    return new NetworkRoute(route.day(), route.depot(), stops);
  }
}
