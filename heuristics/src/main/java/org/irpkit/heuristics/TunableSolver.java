package org.irpkit.heuristics;

import java.util.List;
import org.irpkit.model.Solver;

/** A method whose parameters can be changed. Immutable. */
public interface TunableSolver extends Solver {
  List<Parameter<?>> parameters();

  /**
   * The same method with one parameter changed.
   *
   * @throws IllegalArgumentException if the parameter is another method's, or the value out of
   *     range
   */
  <T> TunableSolver with(Parameter<T> parameter, T value);
}
