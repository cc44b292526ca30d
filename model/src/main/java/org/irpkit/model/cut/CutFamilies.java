package org.irpkit.model.cut;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.irpkit.model.Feature;
import org.irpkit.model.formulation.Formulation;

/** The built-in families. docs/formulations.md states each in mathematics. */
public final class CutFamilies {
  /** These only restrict plans or price them, so a row that holds without them holds with them. */
  private static final Set<Feature> SUPPORTED = Feature.LOCKED_ROUTES.andEarlier();

  private CutFamilies() {}

  /** Refuses a feature under which the built-in families are not known to be valid. */
  static void requireValid(String family, Formulation model) {
    Feature.require(SUPPORTED, model.instance(), "the cut family " + family, "use --cuts none");
  }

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
