package org.irpkit.model.mip;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a MIP solve takes besides its model and budget. Immutable. */
public final class MipOptions {
  /** No start, a relative gap of 10⁻⁷, seed 1, no listener and no output. */
  public static final MipOptions DEFAULT = new MipOptions(null, 1e-7, 1, null, false);

  private final @Nullable Assignment start;
  private final double relativeGap;
  private final long seed;
  private final @Nullable Consumer<Assignment> listener;
  private final boolean verbose;

  private MipOptions(
      @Nullable Assignment start,
      double relativeGap,
      long seed,
      @Nullable Consumer<Assignment> listener,
      boolean verbose) {
    if (!(relativeGap >= 0)) {
      throw new IllegalArgumentException("the relative gap cannot be " + relativeGap);
    }
    this.start = start;
    this.relativeGap = relativeGap;
    this.seed = seed;
    this.listener = listener;
    this.verbose = verbose;
  }

  /** A MIP start. If it is feasible, the result is no worse; if not, it is only a hint. */
  public MipOptions withStart(Assignment value) {
    return new MipOptions(value, relativeGap, seed, listener, verbose);
  }

  /** The distance between solution and bound, as a share of the solution, that ends the solve. */
  public MipOptions withRelativeGap(double value) {
    return new MipOptions(start, value, seed, listener, verbose);
  }

  public MipOptions withSeed(long value) {
    return new MipOptions(start, relativeGap, value, listener, verbose);
  }

  /**
   * Hears of each improving solution, on the thread that called {@code solve}. Needs {@link
   * MipSolver.Feature#IMPROVING_SOLUTIONS}.
   */
  public MipOptions withListener(Consumer<Assignment> value) {
    return new MipOptions(start, relativeGap, seed, value, verbose);
  }

  /** Lets the native solver write its log to the process's standard output. */
  public MipOptions withVerbose(boolean value) {
    return new MipOptions(start, relativeGap, seed, listener, value);
  }

  public Optional<Assignment> start() {
    return Optional.ofNullable(start);
  }

  public double relativeGap() {
    return relativeGap;
  }

  public long seed() {
    return seed;
  }

  public Optional<Consumer<Assignment>> listener() {
    return Optional.ofNullable(listener);
  }

  public boolean verbose() {
    return verbose;
  }
}
