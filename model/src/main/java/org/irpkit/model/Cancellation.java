package org.irpkit.model;

/** A switch that any thread can throw to end a run early. The run returns its best plan so far. */
public final class Cancellation {
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
