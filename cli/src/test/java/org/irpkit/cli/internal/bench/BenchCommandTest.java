package org.irpkit.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.internal.bench.Benches.MEDIUM;
import static org.irpkit.cli.internal.bench.Benches.SMALL;
import static org.irpkit.cli.internal.bench.Benches.column;
import static org.irpkit.cli.internal.bench.Benches.records;
import static org.irpkit.cli.internal.bench.Benches.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.irpkit.cli.Invocation;
import org.irpkit.instances.network.NetworkFiles;
import org.irpkit.model.testing.network.TinyNetworks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchCommandTest {
  @TempDir Path folder;
  private Path out;
  private Path results;

  @BeforeEach
  void nameFiles() {
    out = folder.resolve("out");
    results = out.resolve("results.csv");
  }

  @Test
  void aRowHoldsWhatSolveGivesForTheSameOptions() throws IOException {
    assertThat(bench(MEDIUM, "--seed", 7, "--vehicles", 4, "--stock-out", 50).status()).isZero();
    Map<String, String> row = rows(results).get(0);
    Invocation solved =
        irp(
            "solve",
            MEDIUM,
            "--seed",
            7,
            "--vehicles",
            4,
            "--stock-out",
            50,
            "--threads",
            1,
            "--iterations",
            200,
            "--json");
    assertThat(Double.parseDouble(row.get("objective")))
        .isEqualTo(solved.json().get("objective").asDouble());
    assertThat(row)
        .containsEntry("instance", "medium")
        .containsEntry("seed", "7")
        .containsEntry("valid", "true");
    assertThat(row.get("parameters")).contains("iterations=200", "vehicles=4", "stock-out=50");
    assertThat(
            irp("check", MEDIUM, out.resolve(row.get("plan")), "--vehicles", 4, "--stock-out", 50)
                .status())
        .isZero();
  }

  @Test
  void aPlanThatBeatsTheChosenColumnIsSavedAndFlagged() throws IOException {
    Path known =
        Files.writeString(folder.resolve("known.csv"), "instance;high;low\nsmall;100000,5;10\n");
    Invocation answer = bench(SMALL, "--best-known", known, "--best-known-column", "high");
    Map<String, String> row = rows(results).get(0);
    assertThat(answer.err()).contains("NEW BEST");
    assertThat(answer.out()).contains("New best plans");
    assertThat(row).containsEntry("new_best", "true");
    assertThat(Double.parseDouble(row.get("gap_percent")))
        .isCloseTo(100 * (Double.parseDouble(row.get("objective")) / 100000.5 - 1), within(1e-6));
    assertThat(out.resolve("new-best/out_small.txt"))
        .hasSameTextualContentAs(out.resolve(row.get("plan")));

    irp("bench", "--out", out, "--summarize", "--best-known", known, "--best-known-column", "low");
    assertThat(column(results, "new_best")).containsExactly("false");
    assertThat(out.resolve("new-best/out_small.txt")).doesNotExist();
    assertThat(bench(SMALL, "--best-known", known).err())
        .contains("--best-known-column one of high, low");
  }

  @Test
  void aCampaignGrowsWithoutRepeatingARun() {
    bench(SMALL, "--seeds", 2);
    Map<Path, Object> before = records(out);
    assertThat(bench(SMALL, MEDIUM, "--seeds", "2-3", "--jobs", 2).status()).isZero();
    assertThat(records(out)).hasSize(5).containsAllEntriesOf(before);
    assertThat(column(results, "seed")).containsExactly("1", "2", "2", "3", "3");
    assertThat(column(out.resolve("summary.csv"), "group"))
        .containsExactly("medium", "small", "all");
  }

  @Test
  void twoMethodsAreCompared() {
    irp(
        "bench",
        SMALL,
        "--method",
        "auto,ils",
        "--iterations",
        5,
        "--shared-jvm",
        "--threads",
        1,
        "--out",
        out);
    assertThat(column(results, "method")).containsExactly("auto", "ils");
    assertThat(column(out.resolve("comparisons.csv"), "method_b")).containsExactly("ils");
    assertThat(out.resolve("comparisons.tex")).content().contains("Wilcoxon p", "auto & ils");
  }

  @Test
  void aMethodsOwnParametersOverrideTheSharedOnes() {
    assertThat(MethodChoice.parse("hgs:a=3:c=4", Map.of("a", "1", "b", "2")))
        .isEqualTo(new MethodChoice("hgs", Map.of("a", "3", "b", "2", "c", "4")));
  }

  @Test
  void otherSettingsOrAChangedInstanceAreRefused() throws IOException {
    Path instance = Files.copy(SMALL, folder.resolve("own.dat"));
    bench(instance);
    String before = Files.readString(results);
    assertThat(bench(instance, "--vehicles", 3).err())
        .contains("holds a campaign with", "--vehicles=3");
    Files.writeString(instance, Files.readString(MEDIUM));
    assertThat(bench(instance).err()).contains("differs from the instance of that name");
    assertThat(results).hasContent(before);
  }

  @Test
  void aFailedRunIsRecordedAndTriedAgain() throws IOException {
    Path set = Files.createDirectory(folder.resolve("set"));
    Files.writeString(set.resolve("a.dat"), "6 3 273 2\n0 1 x\n");
    Files.copy(SMALL, set.resolve("=b.dat"));
    Files.writeString(set.resolve("notes.txt"), "No instance.");
    assertThat(bench(set).status()).isEqualTo(1);
    assertThat(column(results, "instance")).containsExactly("'=b", "a");
    assertThat(rows(results).get(1)).containsEntry("status", "failed");
    assertThat(rows(results).get(1).get("message")).contains("a.dat");

    Files.writeString(set.resolve("a.dat"), Files.readString(SMALL));
    Invocation again = bench(set);
    assertThat(again.status()).isZero();
    assertThat(again.err()).contains("1 run to make, 1 finished before");
  }

  @Test
  void aListChoosesAndOrdersTheInstances() throws IOException {
    Path list =
        Files.writeString(folder.resolve("list.txt"), "\uFEFF# Two\r\nsmall\r\n\r\nmedium.dat\r\n");
    bench(SMALL.getParent(), "--list", list);
    assertThat(column(results, "instance")).containsExactly("small", "medium");
    Files.writeString(list, "small\nmedum\n");
    assertThat(bench(SMALL.getParent(), "--list", list).err())
        .contains("list.txt, line 2", "medium");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--objective=logistic-ratio",
        "--backorder=3",
        "--policy=order-up-to",
        "--charge-initial-stock"
      })
  void aVariantReachesTheRunAndItsCheck(String option) throws IOException {
    assertThat(bench(SMALL, option).status()).isZero();
    assertRowAgreesWithCheck(0, SMALL, option);
  }

  @Test
  void aNetworkMayBeAFileOrAFolder() throws IOException {
    Path file = Invocation.sample("network-small.json");
    Path set = Files.createDirectory(folder.resolve("set"));
    NetworkFiles.write(set.resolve("tables"), TinyNetworks.example());
    assertThat(bench(file, set, set.resolve("tables")).status()).isZero();
    assertThat(column(results, "instance")).containsExactly("network-small", "tables");
    assertRowAgreesWithCheck(0, file, "");
    assertRowAgreesWithCheck(1, set.resolve("tables"), "");
  }

  @Test
  void aChangedDistanceMatrixIsRefused() throws IOException {
    Path sites =
        Files.writeString(
            folder.resolve("two.csv"),
            "name,initial,maximum,demand,production,holding_cost\nPlant,9,,,5,0\nShop,0,5,5,,0\n");
    Path matrix =
        Files.writeString(folder.resolve("legs.csv"), ",Plant,Shop\nPlant,0,3\nShop,4,0\n");
    String fleet = "--vehicles 1 --capacity 5 --days 2";
    assertThat(bench(sites, fleet, "--distances", matrix).err()).contains("seed 1: 14");
    Files.writeString(matrix, Files.readString(matrix).replace('4', '5'));
    assertThat(bench(sites, fleet, "--distances", matrix).err())
        .contains("differs from the instance");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --method=atuo                | auto
          --method=auto:x              | METHOD:NAME=VALUE
          --set=nonsense=1             | nonsense
          --seeds=0                    | --seeds takes
          --seeds=5-2                  | --seeds takes
          --seeds=99999999999          | --seeds takes
          --jobs=0                     | at least 1
          --sbatch=--mem=1G            | needs --slurm
          --best-known-column=x        | needs --best-known
          --summarize                  | takes no instances
          absent.dat                   | no such file
          """)
  void wrongUsageIsRefusedBeforeAnythingIsWritten(String argument, String message) {
    Invocation answer = bench(SMALL, argument);
    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.err()).contains(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void anotherProgramsResultsAreLeftAlone() throws IOException {
    Files.createDirectory(out);
    Files.writeString(results, "mine");
    assertThat(bench(SMALL).status()).isEqualTo(2);
    assertThat(results).hasContent("mine");
  }

  @Test
  void aFolderOfVersionOneStillOpens() throws IOException {
    Path sample = SMALL.resolveSibling("campaign");
    try (Stream<Path> tree = Files.walk(sample)) {
      for (Path file : tree.toList()) {
        Files.copy(file, out.resolve(sample.relativize(file)));
      }
    }
    assertThat(irp("bench", "--out", out, "--summarize").status()).isZero();
    assertThat(rows(results))
        .zipSatisfy(
            rows(sample.resolve("results.csv")),
            (now, then) -> assertThat(now).containsAllEntriesOf(then));

    Path manifest = out.resolve("campaign.json");
    String text = Files.readString(manifest);
    Files.writeString(manifest, text.replace("\"version\" : 1", "\"version\" : 2"));
    assertThat(irp("bench", "--out", out).err()).contains("campaign.json", "its version is 2");
    Files.writeString(manifest, text.replace("\"settings\"", "\"other\""));
    assertThat(irp("bench", "--out", out).err()).contains("campaign.json", "lacks settings");
    Files.writeString(manifest, text.substring(0, 80));
    assertThat(irp("bench", "--out", out).err()).contains("campaign.json, line", "damaged");
  }

  private void assertRowAgreesWithCheck(int index, Path instance, String options)
      throws IOException {
    Map<String, String> row = rows(results).get(index);
    Invocation check = irp("check", instance, out.resolve(row.get("plan")), "--json " + options);
    assertThat(check.status()).isZero();
    assertThat(Double.parseDouble(row.get("objective")))
        .isCloseTo(check.json().get("objective").asDouble(), within(1e-6));
  }

  private Invocation bench(Object... arguments) {
    Stream<Object> usual =
        Stream.of("bench", "--iterations", 200, "--threads", 1, "--shared-jvm", "--out", out);
    return irp(Stream.concat(usual, Stream.of(arguments)).toArray());
  }
}
