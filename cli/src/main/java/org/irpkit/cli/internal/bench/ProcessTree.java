package org.irpkit.cli.internal.bench;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A process with all that it starts. Closing ends them all, so that none slows a later run. */
final class ProcessTree implements AutoCloseable {
  /** A judgement: a look at the system's processes takes about a millisecond. */
  private static final long NANOSECONDS_BETWEEN_LOOKS = 500_000_000;

  private final Process root;

  /** A process whose parent has ended is no longer anyone's descendant, so they are remembered. */
  private final Set<ProcessHandle> seen = ConcurrentHashMap.newKeySet();

  private final Thread onShutdown = new Thread(this::destroy);

  ProcessTree(Process root) {
    this.root = root;
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Whether the first process ends within the time. */
  boolean endsWithin(double seconds) throws InterruptedException {
    long start = System.nanoTime();
    double left = seconds * 1e9;
    while (!root.waitFor((long) Math.min(left, NANOSECONDS_BETWEEN_LOOKS), TimeUnit.NANOSECONDS)) {
      seen.removeIf(process -> !process.isAlive());
      root.descendants().forEach(seen::add);
      left = seconds * 1e9 - (System.nanoTime() - start);
      if (left <= 0) {
        return false;
      }
    }
    return true;
  }

  int exitStatus() {
    return root.exitValue();
  }

  @Override
  public void close() {
    destroy();
    root.onExit().join();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook has run, or is about to.
    }
  }

  private void destroy() {
    if (root.isAlive()) {
      root.descendants().forEach(seen::add);
    }
    root.destroyForcibly();
    seen.forEach(ProcessHandle::destroyForcibly);
  }
}
