package org.irpkit.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A real Slurm, with a MaxArraySize of 2, in a network namespace that nothing else can reach. */
final class OneNodeSlurm implements AutoCloseable {
  private final Path folder;
  private final Process daemons;

  /** Skips the calling test without Slurm, or without the right to make a namespace. */
  OneNodeSlurm(Path folder) throws Exception {
    String probe =
        "for c in slurmctld slurmd sbatch ip nsenter; do command -v $c || exit 1; done; unshare -n true";
    Assumptions.assumeTrue(
        Files.exists(Path.of("/proc/self/ns/net"))
            && new ProcessBuilder("sh", "-c", probe).start().waitFor() == 0,
        "needs Slurm, iproute2 and root");
    this.folder = folder;
    Path script = Path.of(getClass().getResource("one-node-slurm.sh").toURI());
    daemons =
        new ProcessBuilder("unshare", "-n", "sh", script.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(daemons.inputReader().readLine()).isEqualTo("started");
    Benches.await(
        "an idle node", () -> run("sinfo", "--noheader", "--format=%t").strip().equals("idle"));
  }

  String run(String... command) {
    return run(List.of(command));
  }

  /** Gives the output of a command that runs in the cluster's namespace. */
  String run(List<String> command) {
    assertThat(daemons.isAlive()).as("Slurm is running").isTrue();
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of("nsenter", "--net", "--target=" + daemons.pid()), command.stream())
                .toList());
    builder.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
    try {
      Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException, InterruptedException {
    run("scancel", "--user=root");
    daemons.getOutputStream().close();
    daemons.waitFor();
  }
}
