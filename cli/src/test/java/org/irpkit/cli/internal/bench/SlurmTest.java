package org.irpkit.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.internal.bench.Benches.SMALL;
import static org.irpkit.cli.internal.bench.Benches.await;
import static org.irpkit.cli.internal.bench.Benches.column;
import static org.irpkit.cli.internal.bench.Benches.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SlurmTest {
  @Test
  void aCampaignRunsOnARealSlurm(@TempDir Path folder) throws Exception {
    Path instance = Files.copy(SMALL, folder.resolve("it's a $(touch ran) `touch ran`; name.dat"));
    Path out = folder.resolve("100%j \"sure\" $(touch ran)");
    List<Object> campaign = List.of(instance, "--iterations=200", "--threads=1", "--out", out);
    try (OneNodeSlurm slurm = new OneNodeSlurm(Files.createDirectory(folder.resolve("cluster")))) {
      irp(Stream.concat(Stream.of("bench", "--shared-jvm"), campaign.stream()).toArray());
      Map<Path, Object> local = records(out);
      List<String> submit = Benches.process(campaign.toArray());
      List<String> wrong = new ArrayList<>(submit);
      wrong.addAll(List.of("--seeds=4", "--slurm", "--sbatch=--partition=absent"));
      assertThat(slurm.run(wrong))
          .contains("sbatch failed", "invalid partition")
          .doesNotContain("Exception");
      submit.addAll(
          List.of(
              "--seeds=4",
              "--slurm",
              "--jobs=2",
              "--sbatch=--partition=long",
              "--sbatch=--hold",
              "--sbatch=--time=60"));

      assertThat(slurm.run(submit)).contains("Submitted 3 runs as jobs 1 2 3");
      assertThat(slurm.run("squeue", "--noheader", "--format=%i %P %l").lines())
          .containsExactlyInAnyOrder(
              "1_[1%2] long 1:00:00", "2_[0-1%2] long 1:00:00", "3 long 1:00:00");
      assertThat(slurm.run(submit)).contains("still has jobs in the queue", "scancel 1 2 3");
      slurm.run("scontrol", "release", "1,2,3");
      await("an empty queue", () -> slurm.run("squeue", "--noheader").isBlank());

      assertThat(records(out)).hasSize(4).containsAllEntriesOf(local);
      assertThat(column(out.resolve("results.csv"), "seed")).containsExactly("1", "2", "3", "4");
      assertThat(out.resolve("summary.md"))
          .content()
          .contains("4 of 4 runs are recorded; 4 have a plan");
      try (Stream<Path> tree = Files.walk(folder)) {
        assertThat(tree).noneMatch(path -> path.endsWith("ran"));
      }

      Path outside = folder.resolve("outside");
      String program = "copy=cp '" + SMALL.resolveSibling("small-plan.txt") + "' {plan}";
      slurm.run(
          Benches.process(
              instance, "--slurm", "--method=copy", "--external", program, "--out", outside));
      await("an empty queue", () -> slurm.run("squeue", "--noheader").isBlank());
      assertThat(column(outside.resolve("results.csv"), "valid")).containsExactly("true");
    }
  }

  /** Several clusters need Slurm's database, so scripts stand in for its three commands. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void laterCommandsGoToTheClusterThatTookTheFirstJob(@TempDir Path folder) throws Exception {
    Map<String, String> answers =
        Map.of("sbatch", "7;west", "squeue", "CLUSTER: west\n7", "scontrol", "MaxArraySize = 9");
    for (Map.Entry<String, String> answer : answers.entrySet()) {
      Files.writeString(
              folder.resolve(answer.getKey()),
              "#!/bin/sh\necho \"$*\" >>\"$0.calls\"\necho '" + answer.getValue() + "'\n")
          .toFile()
          .setExecutable(true);
    }
    ProcessBuilder bench =
        new ProcessBuilder(
                Benches.process(
                    SMALL,
                    "--slurm",
                    "--sbatch",
                    "--clusters=east,west",
                    "--out",
                    folder.resolve("out")))
            .redirectErrorStream(true);
    bench.environment().put("PATH", folder.toString());
    assertThat(bench.start().inputReader().lines())
        .anyMatch(line -> line.contains("on the cluster west"));
    assertThat(folder.resolve("scontrol.calls"))
        .hasContent("--clusters=east show config\n--clusters=west show config");
    assertThat(Files.readAllLines(folder.resolve("sbatch.calls")).get(1))
        .contains("--clusters=east,west --clusters=west --dependency=afterany:7 ");
    assertThat(bench.start().inputReader().lines())
        .anyMatch(line -> line.endsWith("scancel --clusters=west 7"));
    assertThat(folder.resolve("squeue.calls")).content().contains("--clusters=west");

    // The release printed the first three fields, and only a submission shows them.
    bench.command(Benches.process(SMALL, "--slurm", "--json", "--out", folder.resolve("again")));
    JsonNode printed =
        new ObjectMapper().readTree(bench.redirectErrorStream(false).start().getInputStream());
    assertThat(printed)
        .hasToString("{\"runs\":1,\"submitted\":1,\"jobs\":[\"7\",\"7\"],\"cluster\":\"west\"}");
  }

  @Test
  void theTighterOfTheTwoArrayLimitsHolds() {
    assertThat(Slurm.arrayLimit("MaxArraySize            = 1001\n")).isEqualTo(1001);
    assertThat(
            Slurm.arrayLimit("MaxArraySize = 1001\nSchedulerParameters = defer,max_array_tasks=50"))
        .isEqualTo(50);
    assertThatThrownBy(() -> Slurm.arrayLimit("MaxArraySize = 0"))
        .hasMessageContaining("no job arrays");
  }

  @Test
  void scatteredTasksBecomeRanges() {
    assertThat(Slurm.ranges(List.of(0, 1, 2, 5, 199, 200))).isEqualTo("0-2,5,199-200");
  }

  @Test
  void optionsThatWouldBreakTheArrayAreRefused() {
    assertThatThrownBy(() -> Slurm.validate(List.of("--array=1-9")))
        .hasMessageContaining("sets the array");
    assertThatThrownBy(() -> Slurm.validate(List.of("long")))
        .hasMessageContaining("one whole option");
  }
}
