package org.irpkit.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a run takes besides its instance and budget. Immutable. */
public final class SolveOptions {
  /** Seed 1, one thread, no initial plan, no pool and no listener. */
  public static final SolveOptions DEFAULT =
      new SolveOptions(1, 1, null, null, progress -> {}, false);

  private final long seed;
  private final int threads;
  private final @Nullable Plan initial;
  private final @Nullable RoutePool pool;
  private final Consumer<Progress> listener;
  private final boolean assertions;

  private SolveOptions(
      long seed,
      int threads,
      @Nullable Plan initial,
      @Nullable RoutePool pool,
      Consumer<Progress> listener,
      boolean assertions) {
    if (threads < 1) {
      throw new IllegalArgumentException("a run needs at least one thread, not " + threads);
    }
    this.seed = seed;
    this.threads = threads;
    this.initial = initial;
    this.pool = pool;
    this.listener = listener;
    this.assertions = assertions;
  }

  public SolveOptions withSeed(long value) {
    return new SolveOptions(value, threads, initial, pool, listener, assertions);
  }

  public SolveOptions withThreads(int value) {
    return new SolveOptions(seed, value, initial, pool, listener, assertions);
  }

  /** A plan to start from. If it is feasible, the result is no worse; if not, it is only a hint. */
  public SolveOptions withInitial(Plan value) {
    return new SolveOptions(seed, threads, value, pool, listener, assertions);
  }

  /** A pool that the run feeds with its routes. Methods that combine routes also read it. */
  public SolveOptions withPool(RoutePool value) {
    return new SolveOptions(seed, threads, initial, value, listener, assertions);
  }

  /** Hears of improvements, one call at a time, on any of the run's threads. */
  public SolveOptions withListener(Consumer<Progress> value) {
    return new SolveOptions(seed, threads, initial, pool, value, assertions);
  }

  /**
   * The assert mode, for those who change the default search: after each step it recomputes every
   * incremental cost in full, and throws an {@link AssertionError} if one differs. It is far
   * slower, and with an iteration limit gives the same plan.
   */
  public SolveOptions withAssertions(boolean value) {
    return new SolveOptions(seed, threads, initial, pool, listener, value);
  }

  public boolean assertions() {
    return assertions;
  }

  public long seed() {
    return seed;
  }

  public int threads() {
    return threads;
  }

  public Optional<Plan> initial() {
    return Optional.ofNullable(initial);
  }

  public Optional<RoutePool> pool() {
    return Optional.ofNullable(pool);
  }

  public Consumer<Progress> listener() {
    return listener;
  }
}
