package org.irpkit.cli.internal;

import java.io.PrintWriter;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;

/**
 * While open, turns Ctrl-C and a termination signal into a cancellation, so that the run ends with
 * its best plan. A second signal ends the process at once.
 *
 * <p>A shutdown hook would not do: once it runs, a solver can no longer unpack its native library,
 * and the exit status is fixed. The JDK's signal class is reached by reflection, because naming it
 * draws a compiler warning that cannot be switched off.
 */
public final class Interruption implements AutoCloseable {
  private final Cancellation cancellation = new Cancellation();
  private final Map<String, Object> previousHandlers = new HashMap<>();
  private final PrintWriter err;

  private Interruption(PrintWriter err) {
    this.err = err;
  }

  public static Interruption watch(PrintWriter err) {
    Interruption interruption = new Interruption(err);
    interruption.open();
    return interruption;
  }

  /** For {@link Budget#withCancellation}. */
  public Cancellation cancellation() {
    return cancellation;
  }

  @Override
  public synchronized void close() {
    previousHandlers.forEach(Interruption::handle);
    previousHandlers.clear();
  }

  private synchronized void open() {
    try {
      Runnable action = this::interrupt;
      Object handler =
          MethodHandleProxies.asInterfaceInstance(
              Class.forName("sun.misc.SignalHandler"),
              MethodHandles.dropArguments(
                  MethodHandles.publicLookup()
                      .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                      .bindTo(action),
                  0,
                  Object.class));
      for (String name : List.of("INT", "TERM")) {
        handle(name, handler).ifPresent(previous -> previousHandlers.put(name, previous));
      }
    } catch (ReflectiveOperationException e) {
      err.println("warning: on this Java, Ctrl-C will end the run without writing its plan");
    }
  }

  private void interrupt() {
    cancellation.cancel();
    close();
    err.println();
    err.println(
        "Interrupted: finishing with the best result so far. Interrupt again to quit at once.");
  }

  /** Sets a signal's handler, and gives the previous one unless the JVM keeps the signal. */
  private static Optional<Object> handle(String name, Object handler) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Method handle = signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"));
      return Optional.ofNullable(
          handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler));
    } catch (ReflectiveOperationException reserved) {
      return Optional.empty();
    }
  }
}
