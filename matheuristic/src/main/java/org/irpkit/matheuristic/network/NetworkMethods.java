package org.irpkit.matheuristic.network;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.irpkit.heuristics.Parameter;
import org.irpkit.heuristics.network.FlowPacking;
import org.irpkit.heuristics.network.NetworkAnnealing;
import org.irpkit.heuristics.network.TunableNetworkSolver;
import org.irpkit.matheuristic.internal.step.NamedSettings;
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

  /**
   * A method with some of its parameters changed. Nothing is solved or loaded yet.
   *
   * @param settings values as text, by the names of {@link TunableNetworkSolver#parameters()}
   * @throws IllegalArgumentException for an unknown method or parameter, or a value out of range
   */
  public static NetworkSolver create(
      String name, Map<String, String> settings, Supplier<MipSolver> mipSolver) {
    NetworkSolver solver = named(name, mipSolver);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      if (!(solver instanceof TunableNetworkSolver tunable)) {
        throw NamedSettings.noParameters(name, setting.getKey());
      }
      Parameter<?> parameter =
          NamedSettings.parameter(name, tunable.parameters(), setting.getKey());
      solver = set(tunable, parameter, setting.getValue());
    }
    return solver;
  }

  private static <T> NetworkSolver set(
      TunableNetworkSolver solver, Parameter<T> parameter, String value) {
    return solver.with(parameter, parameter.parse(value));
  }
}
