package org.irpkit.model;

import java.util.OptionalInt;

/** The data cannot form an instance. This is not infeasibility: such data has no meaning. */
public final class InvalidInstanceException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int site;

  InvalidInstanceException(String message) {
    this(-1, message);
  }

  InvalidInstanceException(int site, String message) {
    super(message);
    this.site = site;
  }

  /** The site at fault, if it is one site's fault, so that a reader can name its line. */
  public OptionalInt site() {
    return site < 0 ? OptionalInt.empty() : OptionalInt.of(site);
  }
}
