package org.irpkit.model.cut;

import java.util.List;
import java.util.stream.Collectors;

/** The built-in families. docs/formulations.md states each in mathematics. */
public final class CutFamilies {
  private CutFamilies() {}

  /** Every family, cheapest first. */
  public static List<CutFamily> all() {
    return List.of(
        CoelhoLaporte.all(),
        new LotSizing(),
        new Subtours(),
        new FractionalCapacity(),
        new RoundedCapacity());
  }

  /** Throws {@link IllegalArgumentException}, listing the names, if there is no such family. */
  public static CutFamily named(String name) {
    return all().stream()
        .filter(family -> family.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no cut family '"
                        + name
                        + "'; choose from "
                        + all().stream().map(CutFamily::name).collect(Collectors.joining(", "))));
  }
}
