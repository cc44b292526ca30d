package org.irpkit.matheuristic;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.irpkit.heuristics.HybridGeneticSearch;
import org.irpkit.heuristics.IteratedLocalSearch;
import org.irpkit.heuristics.Parameter;
import org.irpkit.heuristics.TunableSolver;
import org.irpkit.matheuristic.internal.step.NamedSettings;
import org.irpkit.model.Solver;
import org.irpkit.model.internal.OutsideMethods;
import org.irpkit.model.mip.MipSolver;

/** The single-depot methods by name, as {@code --method} and {@code --set} spell them. */
public final class Methods {
  private static final List<Method> METHODS =
      List.of(
          new Method("auto", DefaultMethod::new),
          new Method("hgs", mipSolver -> new HybridGeneticSearch()),
          new Method("path-flow", PathFlowMatheuristic::new),
          new Method("two-stage", TwoStageMatheuristic::new),
          new Method("ils", mipSolver -> new IteratedLocalSearch()),
          new Method("exact", ExactMethod::new));

  private static final OutsideMethods<Solver> OUTSIDE = new OutsideMethods<>(Solver.class);

  private record Method(String name, Function<MipSolver, Solver> factory) {}

  private Methods() {}

  public static List<String> names() {
    return METHODS.stream().map(Method::name).toList();
  }

  /**
   * A method with some of its parameters changed. Nothing is solved or loaded yet.
   *
   * @param name one of {@link #names()}, or a {@link Solver} on the class path: its class's full
   *     name or, if it is registered with {@link java.util.ServiceLoader}, its simple name
   * @param settings values as text, by the names of {@link TunableSolver#parameters()}
   * @param mipSolver for the methods that solve MIPs
   * @throws IllegalArgumentException for an unknown method or parameter, or a value out of range
   */
  public static Solver create(String name, Map<String, String> settings, MipSolver mipSolver) {
    Solver solver =
        METHODS.stream()
            .filter(method -> method.name().equals(name))
            .findFirst()
            .map(method -> method.factory().apply(mipSolver))
            .or(() -> OUTSIDE.create(name, () -> mipSolver))
            .orElseThrow(
                () ->
                    NamedSettings.unknown(
                        "there is no method",
                        name,
                        "methods",
                        Stream.concat(names().stream(), OUTSIDE.names().stream()).toList()));
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      if (!(solver instanceof TunableSolver tunable)) {
        throw NamedSettings.noParameters(name, setting.getKey());
      }
      solver =
          set(
              tunable,
              NamedSettings.parameter(name, tunable.parameters(), setting.getKey()),
              setting.getValue());
    }
    return solver;
  }

  private static <T> Solver set(TunableSolver solver, Parameter<T> parameter, String value) {
    return solver.with(parameter, parameter.parse(value));
  }
}
