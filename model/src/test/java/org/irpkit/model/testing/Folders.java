package org.irpkit.model.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Where tests find their files. */
public final class Folders {
  private Folders() {}

  /** The repository's root. */
  public static Path root() {
    return Path.of(System.getProperty("irpkit.root", "..")).toAbsolutePath().normalize();
  }

  /** A file among the public benchmarks. The calling test skips where they are absent. */
  public static Path benchmark(String name) {
    Path benchmarks = root().resolveSibling("shared").resolve("benchmarks");
    Assumptions.assumeTrue(Files.isDirectory(benchmarks), "../shared/benchmarks is absent");
    return benchmarks.resolve(name);
  }

  /** One of the inputs on which a release failed. The calling test skips where they are absent. */
  public static Path failingCase(String name) {
    Path cases = root().resolveSibling("shared").resolve("cases");
    Assumptions.assumeTrue(Files.isDirectory(cases), "../shared/cases is absent");
    return cases.resolve(name);
  }
}
