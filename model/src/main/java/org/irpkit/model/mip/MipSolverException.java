package org.irpkit.model.mip;

/** A back end refuses a request, rejects a model, or cannot be loaded on this platform. */
public final class MipSolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MipSolverException(String message) {
    super(message);
  }

  public MipSolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
