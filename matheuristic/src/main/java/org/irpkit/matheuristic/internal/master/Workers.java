package org.irpkit.matheuristic.internal.master;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A run's threads. A task takes those that are free and works itself, so tasks may nest, and the
 * run never has more threads at work than it was given.
 */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final Semaphore free;
  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "irpkit-bound");
            thread.setDaemon(true);
            return thread;
          });

  public Workers(int threads) {
    this.threads = threads;
    free = new Semaphore(threads - 1);
  }

  public int threads() {
    return threads;
  }

  /** The results for 0 to {@code count − 1}, in that order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int item = next.getAndIncrement(); item < count; item = next.getAndIncrement()) {
            results.set(item, task.apply(item));
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    while (others.size() < count - 1 && free.tryAcquire()) {
      others.add(
          CompletableFuture.runAsync(work, pool).whenComplete((none, any) -> free.release()));
    }
    // Run like the others, so that a failure here too waits for them before it is thrown.
    others.add(CompletableFuture.runAsync(work, Runnable::run));
    try {
      CompletableFuture.allOf(others.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
