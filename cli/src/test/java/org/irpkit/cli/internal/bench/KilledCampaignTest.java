package org.irpkit.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.internal.bench.Benches.MEDIUM;
import static org.irpkit.cli.internal.bench.Benches.SMALL;
import static org.irpkit.cli.internal.bench.Benches.await;
import static org.irpkit.cli.internal.bench.Benches.column;
import static org.irpkit.cli.internal.bench.Benches.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills real processes, with no chance for them to tidy up. */
class KilledCampaignTest {
  @TempDir Path out;
  private Process bench;

  @AfterEach
  void stop() {
    bench.descendants().forEach(ProcessHandle::destroyForcibly);
    bench.destroyForcibly();
  }

  @Test
  void resumingNeitherLosesNorRepeatsARun() throws Exception {
    start(SMALL, "--iterations", 200, "--seeds", 4);
    await("a finished run", () -> !records(out).isEmpty());
    killAndAwaitWorkers();
    Map<Path, Object> finished = records(out);
    Path results = out.resolve("results.csv");
    Files.writeString(results, "small,auto,9,half a ro", StandardOpenOption.APPEND);

    assertThat(irp("bench", "--out", out, "--shared-jvm").status()).isZero();
    assertThat(records(out)).hasSize(4).containsAllEntriesOf(finished);
    assertThat(column(results, "seed")).containsExactly("1", "2", "3", "4");
  }

  @Test
  void aCrashCostsOneRunAndNoWorkerOutlivesTheCampaign() throws Exception {
    start(MEDIUM, "--time", "1h", "--seeds", 2);
    await("a worker", () -> worker().isPresent());
    assertThat(irp("bench", "--out", out).err()).contains("another irp bench is at work");
    worker().orElseThrow().destroyForcibly();
    Path results = out.resolve("results.csv");
    await(
        "the row and the next worker",
        () -> !column(results, "message").isEmpty() && worker().isPresent());
    assertThat(column(results, "message"))
        .singleElement()
        .asString()
        .contains("its process ended with status");
    killAndAwaitWorkers();
  }

  private void start(Object... arguments) throws IOException {
    List<String> command = Benches.process(arguments);
    command.addAll(List.of("--threads=1", "--out=" + out));
    bench =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  /** One that has computed for a while is past the helper that starts it. */
  private Optional<ProcessHandle> worker() {
    return bench
        .children()
        .filter(child -> child.info().totalCpuDuration().map(Duration::toMillis).orElse(0L) > 100)
        .findAny();
  }

  private void killAndAwaitWorkers() throws InterruptedException {
    List<ProcessHandle> workers = bench.children().toList();
    bench.destroyForcibly().waitFor();
    try {
      // A dead process that nobody has reaped is still listed, but has no command.
      await(
          "the workers' end",
          () -> workers.stream().allMatch(worker -> worker.info().command().isEmpty()));
    } finally {
      workers.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
