package org.irpkit.matheuristic.network;

import java.util.List;
import java.util.function.Supplier;
import org.irpkit.heuristics.network.FlowPacking;
import org.irpkit.heuristics.network.NetworkAnnealing;
import org.irpkit.model.internal.OutsideMethods;
import org.irpkit.model.internal.Spelling;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.network.NetworkSolver;

/** The methods for networks, by the names that the command line uses. */
public final class NetworkMethods {
  private static final List<String> NAMES = List.of("auto", "flow-packing", "route-based", "lns");

  private NetworkMethods() {}

  /** The default comes first. */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * The method of a name, which may also be that of a {@link NetworkSolver} on the class path.
   *
   * @param mipSolver is asked only by a method that solves MILPs
   * @throws IllegalArgumentException if there is no such method
   */
  public static NetworkSolver named(String name, Supplier<MipSolver> mipSolver) {
    return switch (name) {
      case "auto" -> new NetworkAnnealing();
      case "flow-packing" -> new FlowPacking();
      case "route-based" -> new RouteBased(mipSolver.get());
      case "lns" -> new LargeNeighbourhoodSearch(mipSolver.get());
      default ->
          new OutsideMethods<>(NetworkSolver.class)
              .create(name, mipSolver)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          Spelling.quote(name)
                              + " is no method for networks, which have "
                              + String.join(", ", NAMES)
                              + Spelling.suggest(name, NAMES)));
    };
  }
}
