package org.irpkit.cli.internal.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpkit.model.internal.Spelling;

/** A method with its parameters, from a label such as {@code hgs} or {@code hgs:population=50}. */
record MethodChoice(String name, Map<String, String> parameters) {
  /** The label's own parameters override the shared ones. */
  static MethodChoice parse(String label, Map<String, String> shared) {
    List<String> parts = List.of(label.split(":", -1));
    Map<String, String> parameters = new LinkedHashMap<>(shared);
    for (String part : parts.subList(1, parts.size())) {
      int equals = part.indexOf('=');
      if (equals < 1) {
        throw new IllegalArgumentException(
            "a method takes parameters as METHOD:NAME=VALUE, not as " + Spelling.quote(label));
      }
      parameters.put(part.substring(0, equals), part.substring(equals + 1));
    }
    return new MethodChoice(parts.get(0), parameters);
  }
}
