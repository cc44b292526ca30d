package org.irpkit.instances.network;

import java.nio.file.Path;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;

/**
 * Reads and writes network plans: Renault text, our JSON, or CSV with a row for each stop. It also
 * reads Bouvier et al.'s text, which {@link NetworkFolders} writes.
 */
public final class NetworkPlanFiles {
  private NetworkPlanFiles() {}

  /**
   * Reads a plan, without checking it. The content tells the format.
   *
   * @throws org.irpkit.instances.InputException if the file is missing, malformed, past a limit, or
   *     names a site or a commodity that the network lacks
   */
  public static NetworkPlan read(Path path, Network network) {
    return read(TextFile.read(path), network);
  }

  static NetworkPlan read(TextFile file, Network network) {
    if (JsonValue.isJson(file)) {
      return JsonNetworkPlanFormat.read(file, network);
    }
    if (BouvierPlanFormat.recognises(file)) {
      return BouvierPlanFormat.read(file, network);
    }
    return RenaultPlanFormat.recognises(file)
        ? RenaultPlanFormat.read(file, network)
        : CsvNetworkPlanFormat.read(file, network);
  }

  /**
   * Writes a plan atomically: as our JSON to a {@code .json} file, as a table to a {@code .csv}
   * file, and in the Renault format to any other.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public static void write(Path path, Network network, NetworkPlan plan) {
    switch (AtomicFile.extension(path)) {
      case "json" -> JsonNetworkPlanFormat.write(path, network, plan);
      case "csv" -> CsvNetworkPlanFormat.write(path, network, plan);
      default -> RenaultPlanFormat.write(path, network, plan);
    }
  }
}
