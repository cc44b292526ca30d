package org.irpkit.instances.internal;

import java.util.Collection;

/** Forwards to the model's class of this name, until the last reader imports that one. */
public final class Spelling {
  private Spelling() {}

  public static String quote(String text) {
    return org.irpkit.model.internal.Spelling.quote(text);
  }

  public static String suggest(String word, Collection<String> candidates) {
    return org.irpkit.model.internal.Spelling.suggest(word, candidates);
  }
}
