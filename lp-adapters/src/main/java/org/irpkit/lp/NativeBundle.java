package org.irpkit.lp;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.MipSolverException;
import org.jspecify.annotations.Nullable;

/**
 * Some of the native libraries in OR-Tools' jar, loaded once for the process. That happens on a
 * thread of its own, so that a caller need not wait beyond its budget. OR-Tools' own loader is not
 * used: it searches the library path, which may hold the working directory, and hides failures.
 */
final class NativeBundle {
  /** HiGHS alone, which takes a tenth of the time that all of OR-Tools does. */
  static final NativeBundle HIGHS =
      new NativeBundle(
          "HiGHS",
          name -> name.contains("highs"),
          folder -> HighsLibrary.register(folder.file("highs")));

  /** SCIP and the zlib that it needs. */
  static final NativeBundle SCIP =
      new NativeBundle(
          "SCIP",
          name -> name.matches("(libscip|libz|zlib1)\\..*"),
          folder -> ScipLibrary.register(folder.file("scip")));

  static final NativeBundle OR_TOOLS =
      new NativeBundle("OR-Tools", name -> true, NativeBundle::loadOrTools);

  private static final long POLL_MILLISECONDS = 10;

  private final String label;
  private final Predicate<String> files;
  private final Consumer<NativeFolder> loader;
  private @Nullable FutureTask<Boolean> loading;

  NativeBundle(String label, Predicate<String> files, Consumer<NativeFolder> loader) {
    this.label = label;
    this.files = files;
    this.loader = loader;
  }

  /**
   * Tells whether the libraries were loaded before the deadline. If not, loading goes on.
   *
   * @throws MipSolverException if they cannot be loaded
   */
  boolean await(Deadline deadline) {
    FutureTask<Boolean> task = start();
    while (task.isDone() || !deadline.hasPassed()) {
      try {
        return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillLoading) {
        // Look at the deadline again.
      } catch (InterruptedException interruption) {
        Thread.currentThread().interrupt();
        return false;
      } catch (ExecutionException failure) {
        forget(task);
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        throw new MipSolverException(String.valueOf(cause.getMessage()), cause);
      }
    }
    return false;
  }

  private synchronized FutureTask<Boolean> start() {
    if (loading == null) {
      loading = new FutureTask<>(() -> load(places()));
      Thread thread = new Thread(loading, "irpkit-load");
      thread.setDaemon(true);
      thread.start();
    }
    return loading;
  }

  /** A full disk may have room the next time. */
  private synchronized void forget(FutureTask<Boolean> failed) {
    loading = failed.equals(loading) ? null : loading;
  }

  /** Tries each place in turn, since one may be full, or mounted so that nothing in it can run. */
  boolean load(List<Path> places) {
    List<String> faults = new ArrayList<>();
    Throwable last = new IOException("there is no folder to unpack it in");
    for (Path place : places) {
      try (NativeFolder folder = new NativeFolder(place)) {
        if (folder.unpack(files) == 0) {
          throw failure(
              "the class path has none for "
                  + Platform.RESOURCE_PREFIX
                  + ". It comes for Linux and macOS, and for Windows on x86-64",
              last);
        }
        loader.accept(folder);
        return true;
      } catch (IOException | LinkageError fault) {
        last = fault;
        faults.add(
            (fault instanceof IOException ? "unpacking it in " : "loading it from ")
                + place
                + " failed ("
                + reason(fault)
                + ")");
      }
    }
    throw failure(
        String.join("; ", faults)
            + ". It needs a folder with 70 MB free from which programs may run, which -Djava.io.tmpdir=FOLDER names, and the system's C++ runtime",
        last);
  }

  private MipSolverException failure(String cause, Throwable last) {
    return new MipSolverException(
        "cannot load the native code of "
            + label
            + ": "
            + cause
            + "; the methods auto, hgs and ils run without it",
        last);
  }

  private static String reason(Throwable fault) {
    if (fault instanceof FileSystemException file && file.getReason() == null) {
      return fault.getClass().getSimpleName().replace("Exception", "") + ": " + file.getFile();
    }
    return String.valueOf(fault.getMessage())
        .lines()
        .limit(2)
        .reduce((a, b) -> a + " " + b)
        .orElse("");
  }

  private static List<Path> places() {
    Path cache = Path.of(System.getProperty("user.home", ""), ".cache");
    return Stream.concat(
            Stream.of("jna.tmpdir", "java.io.tmpdir")
                .flatMap(name -> Stream.ofNullable(System.getProperty(name)))
                .map(name -> Path.of(name).toAbsolutePath()),
            Stream.of(cache).filter(Path::isAbsolute))
        .distinct()
        .toList();
  }

  private static void loadOrTools(NativeFolder folder) {
    // Windows does not look beside a library for those that it needs, so they go first.
    List<String> stems =
        Platform.isWindows()
            ? List.of(
                "zlib1",
                "bz2",
                "abseil_dll",
                "re2",
                "utf8_validity",
                "protobuf",
                "highs",
                "scip",
                "ortools",
                "jniortools")
            : List.of("jniortools");
    stems.forEach(stem -> System.load(folder.file(stem).toString()));
  }
}
