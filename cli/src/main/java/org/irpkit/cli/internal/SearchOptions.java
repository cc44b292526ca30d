package org.irpkit.cli.internal;

import org.irpkit.model.SolveOptions;
import picocli.CommandLine.Option;

/** {@code --seed} and {@code --threads}. */
public final class SearchOptions {
  private static final int MOST_THREADS = 1024;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  public SolveOptions options() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "--threads must be between 1 and " + MOST_THREADS + ", not " + threads);
    }
    return SolveOptions.DEFAULT.withSeed(seed).withThreads(threads);
  }
}
