package org.irpkit.instances.network;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;

/** Small files for the network readers' tests. */
final class NetworkSamples {
  /** The depot is vertex 2, and the distances are not symmetric. */
  static final String RENAULT =
      """
      J 2 U 1 F 2 E 1 L 13000 Gamma 1.5 CCam 100 CStop 10
      e 0 l 300
      u 0 v 2 coor 48.5 2.25 ce e 0 cr 2 b 4 lib j 0 e 0 b 5 r 6 j 1 e 0 b 7 r 8
      f 0 v 0 coor 45.75 4.5 ce e 0 cr 3 cexc 55 b 1 dem j 0 e 0 b 2 r 9 j 1 e 0 b 3 r 10
      f 1 v 1 coor 43.5 1.25 ce e 0 cr 4 cexc 45 b 0 dem j 0 e 0 b 0 r 5 j 1 e 0 b 4 r 5
      a 0 1 d 12
      a 0 2 d 13
      a 1 0 d 21
      a 1 2 d 23
      a 2 0 d 31.5
      a 2 1 d 32
      """;

  static final String RENAULT_PLAN = "R 1\nr 0 j 1 x 2 u 0 F 2 f 1 e 0 q 3 f 0 e 0 q 1\n";

  /** Fits {@code TinyNetworks.example()}. */
  static final NetworkPlan PLAN =
      new NetworkPlan(
          List.of(
              new NetworkRoute(
                  0,
                  0,
                  List.of(
                      new NetworkStop(1, Map.of(0, 4, 1, 1)), new NetworkStop(2, Map.of(0, 3)))),
              new NetworkRoute(2, 0, List.of(new NetworkStop(1, Map.of(1, 1))))));

  private NetworkSamples() {}

  static TextFile text(String content) {
    return TextFile.of(Path.of("sample"), content.getBytes(StandardCharsets.UTF_8));
  }

  /** Everything in a network, in a form that can be compared. */
  static String contents(Network network) {
    return JsonNetworkFormat.text(network);
  }
}
