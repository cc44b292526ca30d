package org.irpkit.heuristics.internal.network.state;

/** A part of the state that keeps a copy of itself from before the current step. */
abstract class Undoable {
  /** The last step in which it was saved. */
  long savedIn = -1;

  abstract void save();

  abstract void restore();

  /** Called once the step that touched it is kept or undone. */
  void stepEnded() {}
}
