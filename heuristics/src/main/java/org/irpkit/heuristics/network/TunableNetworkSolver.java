package org.irpkit.heuristics.network;

import java.util.List;
import org.irpkit.heuristics.Parameter;
import org.irpkit.model.network.NetworkSolver;

/** A method for networks whose parameters can be changed. Immutable. */
public interface TunableNetworkSolver extends NetworkSolver {
  List<Parameter<?>> parameters();

  /**
   * The same method with one parameter changed.
   *
   * @throws IllegalArgumentException if the parameter is another method's, or the value out of
   *     range
   */
  <T> TunableNetworkSolver with(Parameter<T> parameter, T value);
}
