package org.irpkit.matheuristic.internal.step;

import java.util.List;
import org.irpkit.heuristics.Parameter;
import org.irpkit.model.internal.Spelling;

/** Finds what {@code --method} and {@code --set} name, or says what there is. */
public final class NamedSettings {
  private NamedSettings() {}

  /** Throws {@link IllegalArgumentException} if the method has no such parameter. */
  public static Parameter<?> parameter(String method, List<Parameter<?>> parameters, String name) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    if (!names.contains(name)) {
      throw unknown(method + " has no parameter", name, "parameters", names);
    }
    return parameters.get(names.indexOf(name));
  }

  public static IllegalArgumentException noParameters(String method, String name) {
    return new IllegalArgumentException(
        method + " has no parameters, so " + Spelling.quote(name) + " cannot be set");
  }

  public static IllegalArgumentException unknown(
      String lead, String name, String kind, List<String> names) {
    return new IllegalArgumentException(
        lead
            + " "
            + Spelling.quote(name)
            + " (the "
            + kind
            + " are "
            + String.join(", ", names)
            + ")"
            + Spelling.suggest(name, names));
  }
}
