package org.irpkit.cli.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A plan of either family, with the checker's verdict on it. */
public interface CheckedPlan {
  /** The rules that it breaks, a sentence each. */
  List<String> violations();

  /** The costs that its file states wrongly, a sentence each. */
  List<String> wrongCosts();

  default boolean isValid() {
    return violations().isEmpty() && wrongCosts().isEmpty();
  }

  BigDecimal objective();

  /** The objective, the cost parts, the shortages and the violations, as fields of a result. */
  Map<String, Object> toJson();

  /** The objective, the cost parts and the shortages, for people. */
  List<String> summary();

  /** The routes, for people. */
  List<String> routes();

  /** Writes it in the format that the file name asks for. */
  void write(Path path, double seconds);
}
