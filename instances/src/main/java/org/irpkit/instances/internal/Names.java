package org.irpkit.instances.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.irpkit.instances.InputException;
import org.irpkit.model.Instance;
import org.irpkit.model.internal.Spelling;

/** Finds sites by name. Case and spacing may differ, as long as only one site fits. */
public final class Names {
  private static final int NONE = -1;

  private final List<String> labels;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  public Names(List<String> labels) {
    this.labels = labels;
    for (int site = 0; site < labels.size(); site++) {
      exact.put(labels.get(site), site);
      loose.merge(loosen(labels.get(site)), site, (one, another) -> NONE);
    }
  }

  public static Names of(Instance instance) {
    return new Names(
        IntStream.rangeClosed(0, instance.customers()).mapToObj(instance::name).toList());
  }

  /** The site's number, or -1. */
  public int find(String name) {
    Integer site = exact.get(name);
    return site != null ? site : loose.getOrDefault(loosen(name), NONE);
  }

  /** The number of a customer that a plan names. */
  public int customer(String name, Function<String, InputException> error) {
    int site = find(name);
    if (site == NONE) {
      throw error.apply(
          "the instance has no customer " + Spelling.quote(name) + Spelling.suggest(name, labels));
    }
    return site;
  }

  /** A spreadsheet may save the name 7 as 7.0, and 007 as 7. */
  private static String loosen(String name) {
    String text = Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    return text.replaceAll("\\s+", " ").replaceFirst("^0*(\\d{1,40})([.,]0+)?$", "$1");
  }
}
