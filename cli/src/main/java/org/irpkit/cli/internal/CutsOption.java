package org.irpkit.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.cut.CutFamily;
import picocli.CommandLine.Option;

/** {@code --cuts}. */
public final class CutsOption {
  @Option(
      names = "--cuts",
      paramLabel = "FAMILY",
      split = ",",
      description =
          "Families of inequalities: all, none, or some of coelho-laporte, lot-sizing, subtour, capacity and rounded-capacity.")
  private List<String> names = new ArrayList<>();

  boolean isGiven() {
    return !names.isEmpty();
  }

  List<CutFamily> familiesOr(List<CutFamily> byDefault) {
    if (names.isEmpty()) {
      return byDefault;
    }
    if (names.equals(List.of("all"))) {
      return CutFamilies.all();
    }
    return names.equals(List.of("none"))
        ? List.of()
        : names.stream().distinct().map(CutFamilies::named).toList();
  }
}
