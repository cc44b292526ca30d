package org.irpkit.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Progress;

/**
 * Listens to a run and shows its progress: one line that changes on a terminal, and otherwise a
 * plain line at most once a second. The solver's threads never wait for the output.
 */
public final class ProgressDisplay implements Consumer<Progress>, AutoCloseable {
  private static final String CLEAR_LINE = "\r\u001B[K";

  private final PrintWriter err;
  private final double limit;
  private final boolean terminal;
  private final long start = System.nanoTime();
  private final List<Progress> history = Collections.synchronizedList(new ArrayList<>());
  private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> ticks;
  private int shown;
  private boolean closed;

  ProgressDisplay(PrintWriter err, double limit, boolean terminal) {
    this.err = err;
    this.limit = limit;
    this.terminal = terminal;
    long period = terminal ? 100 : 1000;
    ticks = ticker.scheduleAtFixedRate(this::show, period, period, TimeUnit.MILLISECONDS);
  }

  @Override
  public void accept(Progress progress) {
    history.add(progress);
  }

  /** Every improvement so far, in order. */
  public List<Progress> history() {
    return List.copyOf(history);
  }

  @Override
  public synchronized void close() {
    ticks.cancel(false);
    ticker.shutdown();
    if (terminal) {
      err.print(CLEAR_LINE);
      err.flush();
    } else {
      show();
    }
    closed = true;
  }

  private synchronized void show() {
    int count = history.size();
    if (closed) {
      return;
    }
    if (terminal) {
      String of = Double.isFinite(limit) ? " of " + Decimals.text(limit) : "";
      err.print(
          CLEAR_LINE
              + String.format(Locale.ROOT, "%.1f%s s  ", (System.nanoTime() - start) * 1e-9, of)
              + (count == 0 ? "no plan yet" : state(history.get(count - 1))));
    } else if (count > shown) {
      Progress latest = history.get(count - 1);
      err.printf(Locale.ROOT, "%7.1f s  %s%n", latest.seconds(), state(latest));
    }
    shown = count;
    err.flush();
  }

  private static String state(Progress progress) {
    List<String> parts = new ArrayList<>();
    progress.objective().ifPresent(objective -> parts.add("best " + Figures.value(objective)));
    progress.lowerBound().ifPresent(bound -> parts.add("bound " + Figures.value(bound)));
    if (parts.size() == 2) {
      parts.add(
          "gap "
              + Figures.gap(
                  progress.objective().getAsDouble(), progress.lowerBound().getAsDouble()));
    }
    return parts.isEmpty() ? "no plan yet" : String.join("  ", parts);
  }
}
