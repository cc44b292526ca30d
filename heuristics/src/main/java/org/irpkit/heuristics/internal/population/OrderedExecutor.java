package org.irpkit.heuristics.internal.population;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on the search's threads, and hands back their results in the order of submission, so
 * that timing cannot change the search. One thread means the caller's own.
 */
final class OrderedExecutor implements AutoCloseable {
  private final @Nullable ExecutorService executor;
  private final Supplier<SearchWorker> hire;
  private final Queue<SearchWorker> idle = new ConcurrentLinkedQueue<>();
  private final Queue<CompletableFuture<Trial>> pending = new ArrayDeque<>();

  OrderedExecutor(int threads, Supplier<SearchWorker> hire) {
    this.hire = hire;
    executor = threads == 1 ? null : Executors.newFixedThreadPool(threads);
  }

  void submit(Function<SearchWorker, Trial> task) {
    pending.add(
        executor == null
            ? CompletableFuture.completedFuture(run(task))
            : CompletableFuture.supplyAsync(() -> run(task), executor));
  }

  private Trial run(Function<SearchWorker, Trial> task) {
    SearchWorker worker = Objects.requireNonNullElseGet(idle.poll(), hire);
    Trial trial = task.apply(worker);
    idle.add(worker);
    return trial;
  }

  int pending() {
    return pending.size();
  }

  /** Waits for the oldest task. */
  Trial take() {
    try {
      return pending.remove().join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure;
    }
  }

  @Override
  public void close() {
    if (executor != null) {
      executor.shutdownNow();
    }
  }
}
