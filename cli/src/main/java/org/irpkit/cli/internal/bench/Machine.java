package org.irpkit.cli.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.irpkit.cli.internal.Version;

/** Where a run was made, and by which version of irpkit. */
record Machine(
    String irpkit,
    String host,
    String processor,
    int cores,
    long heapMegabytes,
    String system,
    String java) {

  static Machine current() {
    Runtime runtime = Runtime.getRuntime();
    return new Machine(
        Version.number(),
        firstLine("/proc/sys/kernel/hostname", "")
            .or(() -> Optional.ofNullable(System.getenv("COMPUTERNAME")))
            .orElseGet(
                () -> ManagementFactory.getRuntimeMXBean().getName().replaceFirst(".*@", "")),
        firstLine("/proc/cpuinfo", "model name")
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
            .orElseGet(() -> System.getProperty("os.arch")),
        runtime.availableProcessors(),
        runtime.maxMemory() >> 20,
        System.getProperty("os.name") + " " + System.getProperty("os.version"),
        System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
  }

  /** What a paper says of it. The nodes of one cluster mostly agree on this. */
  String describe() {
    return "irpkit " + irpkit + " on " + processor + ", " + java;
  }

  private static Optional<String> firstLine(String file, String start) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines.filter(line -> line.startsWith(start)).findFirst();
    } catch (IOException | UncheckedIOException notLinux) {
      return Optional.empty();
    }
  }
}
