package org.irpkit.matheuristic.network;

import java.util.function.Consumer;
import org.irpkit.heuristics.internal.network.NetworkIncumbent;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.model.Budget;

/** Runs an operator unless the run is over, offers its plan, and books its time and gain. */
record OperatorLog(NetworkState state, NetworkIncumbent incumbent) {
  /** One iteration, which is a MILP and what follows from it. */
  void solve(String name, double seconds, Consumer<Budget> operator) {
    run(
        name,
        () -> {
          operator.accept(incumbent.deadline().slice(seconds));
          incumbent.countIterations(1);
        });
  }

  void run(String name, Runnable operator) {
    if (incumbent.isDone()) {
      return;
    }
    double cost = state.cost();
    double start = incumbent.deadline().elapsedSeconds();
    operator.run();
    incumbent.tally(name + "_calls", 1);
    incumbent.tally(name + "_seconds", incumbent.deadline().elapsedSeconds() - start);
    incumbent.tally(name + "_gain", cost - state.cost());
    incumbent.offer(state);
  }

  /** A depot's share of some seconds, by its share of the routes. */
  double shareOf(int depot, double seconds) {
    long own = state.trucks().stream().filter(truck -> truck.depot() == depot).count();
    long later = state.trucks().stream().filter(truck -> truck.depot() >= depot).count();
    return seconds * (own + 1.0) / (later + 1.0);
  }
}
