package org.irpkit.heuristics.internal.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.irpkit.heuristics.Parameter;

/** The values of a method's parameters. Immutable. */
public final class Settings {
  /** Runs a method as published. A value that the user sets still counts, in any order. */
  public static final Parameter<Boolean> PAPER = Parameter.flag("paper", false);

  private final List<Parameter<?>> parameters;
  private final Map<Parameter<?>, Object> published;
  private final Map<Parameter<?>, Object> changed;

  /** Every parameter at its default. */
  public Settings(Parameter<?>... parameters) {
    this(List.of(parameters), Map.of(), Map.of());
  }

  private Settings(
      List<Parameter<?>> parameters,
      Map<Parameter<?>, Object> published,
      Map<Parameter<?>, Object> changed) {
    this.parameters = parameters;
    this.published = published;
    this.changed = changed;
  }

  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /** Names the value that takes the default's place under {@link #PAPER}. */
  public <T> Settings inPaper(Parameter<T> parameter, T value) {
    return new Settings(parameters, put(published, parameter, value), changed);
  }

  public <T> Settings with(Parameter<T> parameter, T value) {
    return new Settings(parameters, published, put(changed, parameter, value));
  }

  @SuppressWarnings("unchecked") // put() stores only a T under a Parameter<T>.
  public <T> T get(Parameter<T> parameter) {
    Object standard =
        Boolean.TRUE.equals(changed.get(PAPER))
            ? published.getOrDefault(parameter, parameter.defaultValue())
            : parameter.defaultValue();
    return (T) changed.getOrDefault(parameter, standard);
  }

  private <T> Map<Parameter<?>, Object> put(
      Map<Parameter<?>, Object> values, Parameter<T> parameter, T value) {
    if (!parameters.contains(parameter)) {
      throw new IllegalArgumentException(
          "the parameter " + parameter.name() + " belongs to another method");
    }
    Map<Parameter<?>, Object> copy = new HashMap<>(values);
    copy.put(parameter, parameter.check(value));
    return copy;
  }
}
