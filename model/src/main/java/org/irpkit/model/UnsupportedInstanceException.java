package org.irpkit.model;

/** A method or formulation cannot serve an instance. The message names one that can. */
public final class UnsupportedInstanceException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public UnsupportedInstanceException(String message) {
    super(message);
  }
}
