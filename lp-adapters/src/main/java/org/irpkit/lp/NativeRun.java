package org.irpkit.lp;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolverException;
import org.irpkit.model.mip.MipStatus;
import org.jspecify.annotations.Nullable;

/**
 * One native solve on a thread of its own. Solvers look at neither the clock nor an interrupt
 * during parts of presolve and of the root node, which can last many seconds. So the caller waits
 * only a short while beyond its budget, and then leaves with what has been reported. The thread
 * frees the native memory when the solver does return.
 */
abstract class NativeRun {
  private static final long POLL_MILLISECONDS = 10;
  private static final double GRACE_SECONDS = 0.4;

  private final Queue<double[]> improvements = new ConcurrentLinkedQueue<>();
  private volatile double reportedBound = Double.NEGATIVE_INFINITY;
  private volatile long nodes;

  /** Carries what the caller's own code threw on the solver's thread back to the caller. */
  static final class CallerFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CallerFailure(Throwable thrown) {
      super(thrown);
    }
  }

  /** How a solve ended. The values are present with a status of optimal or feasible. */
  static final class Ending {
    private final MipStatus status;
    private final double[] values;
    private final double bound;

    Ending(MipStatus status, double[] values, double bound) {
      this.status = status;
      this.values = values;
      this.bound = bound;
    }

    Ending(MipStatus status, double bound) {
      this(status, new double[0], bound);
    }

    MipStatus status() {
      return status;
    }

    double[] values() {
      return values;
    }

    double bound() {
      return bound;
    }

    MipResult toResult(Mip mip) {
      return switch (status) {
        case OPTIMAL, FEASIBLE ->
            MipResult.of(mip, new Assignment(values), status == MipStatus.OPTIMAL, bound);
        case INFEASIBLE -> MipResult.infeasible();
        case UNBOUNDED -> MipResult.unbounded();
        case UNKNOWN -> MipResult.unknown(bound);
      };
    }
  }

  /** Solves, and frees the native memory. */
  abstract Ending solve();

  /** Asks the solver to stop. Called from another thread, perhaps after the solve has ended. */
  abstract void interrupt();

  /** The caller is about to return, so none of its code may be run from here on. */
  void leave() {}

  final void reportNodes(long count) {
    nodes = count;
  }

  final long nodes() {
    return nodes;
  }

  final void reportSolution(double[] values) {
    improvements.add(values);
  }

  final void reportBound(double bound) {
    reportedBound = bound;
  }

  final Ending await(Deadline deadline, Consumer<double[]> listener) {
    FutureTask<Ending> task = new FutureTask<>(this::solve);
    Thread thread = new Thread(null, task, "irpkit-mip", 64L << 20);
    thread.setDaemon(true);
    thread.start();
    double[] best = null;
    double leaveAt = Double.POSITIVE_INFINITY;
    try {
      while (true) {
        Ending ending = poll(task);
        for (double[] values = improvements.poll(); values != null; values = improvements.poll()) {
          best = values;
          listener.accept(best);
        }
        if (ending != null) {
          return ending;
        }
        if (deadline.hasPassed()) {
          interrupt();
          leaveAt = Math.min(leaveAt, deadline.elapsedSeconds() + GRACE_SECONDS);
        }
        if (deadline.elapsedSeconds() > leaveAt || Thread.currentThread().isInterrupted()) {
          return best == null
              ? new Ending(MipStatus.UNKNOWN, reportedBound)
              : new Ending(MipStatus.FEASIBLE, best, reportedBound);
        }
      }
    } finally {
      interrupt();
      leave();
    }
  }

  private static @Nullable Ending poll(FutureTask<Ending> task) {
    try {
      return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException stillRunning) {
      return null;
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      return null;
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof CallerFailure carrier) {
        if (carrier.getCause() instanceof RuntimeException thrown) {
          throw thrown;
        }
        if (carrier.getCause() instanceof Error thrown) {
          throw thrown;
        }
      }
      throw new MipSolverException("the MIP solver failed: " + failure.getCause(), failure);
    }
  }
}
