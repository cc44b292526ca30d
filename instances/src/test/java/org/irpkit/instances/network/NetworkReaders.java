package org.irpkit.instances.network;

import org.irpkit.instances.Samples;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkChecker;

/** Opens the readers of network files to the fuzzer. */
public final class NetworkReaders {
  private static final Network SMALL = NetworkFiles.read(Samples.file("network-small.json"));

  private NetworkReaders() {}

  public static void readNetwork(TextFile file) {
    NetworkFiles.read(file);
  }

  public static void readPlan(TextFile file) {
    NetworkChecker.check(SMALL, NetworkPlanFiles.read(file, SMALL));
  }
}
