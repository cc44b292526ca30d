package org.irpkit.heuristics.internal.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.irpkit.heuristics.Parameter;

/** The values of a method's parameters. Immutable. */
public final class Settings {
  private final List<Parameter<?>> parameters;
  private final Map<Parameter<?>, Object> changed;

  /** Every parameter at its default. */
  public Settings(Parameter<?>... parameters) {
    this(List.of(parameters), Map.of());
  }

  private Settings(List<Parameter<?>> parameters, Map<Parameter<?>, Object> changed) {
    this.parameters = parameters;
    this.changed = changed;
  }

  public List<Parameter<?>> parameters() {
    return parameters;
  }

  public <T> Settings with(Parameter<T> parameter, T value) {
    if (!parameters.contains(parameter)) {
      throw new IllegalArgumentException(
          "the parameter " + parameter.name() + " belongs to another method");
    }
    Map<Parameter<?>, Object> copy = new HashMap<>(changed);
    copy.put(parameter, parameter.check(value));
    return new Settings(parameters, copy);
  }

  @SuppressWarnings("unchecked") // with() stores only a T under a Parameter<T>.
  public <T> T get(Parameter<T> parameter) {
    return (T) changed.getOrDefault(parameter, parameter.defaultValue());
  }
}
