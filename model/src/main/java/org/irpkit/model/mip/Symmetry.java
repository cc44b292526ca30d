package org.irpkit.model.mip;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rows that choose one among the solutions that differ only by a swap of like things. */
final class Symmetry {
  final Set<Row> rows = Collections.newSetFromMap(new IdentityHashMap<>());

  /** By variable, those that play its part for each of the things, itself included. */
  private final Map<Variable, List<Variable>> counterparts = new HashMap<>();

  Symmetry(List<Row> rows, List<List<Variable>> counterparts) {
    this.rows.addAll(rows);
    for (List<Variable> alike : counterparts) {
      List<Variable> kept = List.copyOf(alike);
      kept.forEach(variable -> this.counterparts.put(variable, kept));
    }
  }

  /** Whether a swap can change the expression's value. */
  boolean isBrokenBy(Expression terms) {
    Map<Variable, Double> coefficients = new HashMap<>();
    for (int term = 0; term < terms.size(); term++) {
      if (counterparts.containsKey(terms.variable(term))) {
        coefficients.put(terms.variable(term), terms.coefficient(term));
      }
    }
    return coefficients.entrySet().stream()
        .anyMatch(
            entry ->
                counterparts.getOrDefault(entry.getKey(), List.of()).stream()
                    .anyMatch(other -> !entry.getValue().equals(coefficients.get(other))));
  }
}
