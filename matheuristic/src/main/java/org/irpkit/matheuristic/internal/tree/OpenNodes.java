package org.irpkit.matheuristic.internal.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The leaves of a tree: those that wait, those that threads are at, and those that are done with.
 * The least of all their bounds holds for the instance at every moment. Thread-safe.
 */
final class OpenNodes {
  /** Milliseconds between an idle thread's looks at the budget. */
  private static final long NAP = 20;

  private final PriorityQueue<Node> waiting =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound)
              .thenComparingInt(node -> -node.restrictions().depth()));

  /** By thread, the bound of its node; infinite if it has none. */
  private final double[] active;

  private final boolean[] busy;
  private double done = Double.POSITIVE_INFINITY;

  OpenNodes(int threads) {
    active = new double[threads];
    busy = new boolean[threads];
    Arrays.fill(active, Double.POSITIVE_INFINITY);
  }

  /** The node of least bound. Waits while other threads may yet make one; null if none comes. */
  synchronized @Nullable Node take(int thread, BooleanSupplier stop) {
    while (!stop.getAsBoolean() && !isExhausted()) {
      Node node = waiting.isEmpty() || waiting.element().bound() >= done ? null : waiting.poll();
      if (node != null) {
        hold(thread, node.bound());
        return node;
      }
      try {
        wait(NAP);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    return null;
  }

  /** Says that a thread is at a node with this bound. */
  synchronized void hold(int thread, double bound) {
    active[thread] = bound;
    busy[thread] = true;
  }

  synchronized void add(Node node) {
    waiting.add(node);
    notifyAll();
  }

  /** Says that a thread's node is in the queue again, whole or as its children. */
  synchronized void release(int thread) {
    active[thread] = Double.POSITIVE_INFINITY;
    busy[thread] = false;
    notifyAll();
  }

  /** Ends work on a thread's node for good. Its bound goes on counting. */
  synchronized void finish(int thread) {
    done = Math.min(done, active[thread]);
    release(thread);
  }

  synchronized double bound() {
    double least = waiting.isEmpty() ? done : Math.min(done, waiting.element().bound());
    for (double bound : active) {
      least = Math.min(least, bound);
    }
    return least;
  }

  synchronized int size() {
    return waiting.size();
  }

  /** Whether no node is left whose solution could raise the bound. */
  synchronized boolean isExhausted() {
    return (waiting.isEmpty() || waiting.element().bound() >= done)
        && IntStream.range(0, busy.length).noneMatch(thread -> busy[thread]);
  }
}
