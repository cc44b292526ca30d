package org.irpkit.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;
import static org.irpkit.cli.internal.bench.Benches.SMALL;
import static org.irpkit.cli.internal.bench.Benches.await;
import static org.irpkit.cli.internal.bench.Benches.column;
import static org.irpkit.cli.internal.bench.Benches.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.irpkit.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shell scripts as the methods of a campaign. */
@EnabledOnOs(OS.LINUX)
class ExternalMethodTest {
  private static final String COPY = "cp '" + sample("small-plan.txt") + "' \"$2\"";

  @TempDir Path folder;

  @Test
  void itsPlanIsCheckedAndTabulatedBesideOurs() throws IOException {
    Path instance =
        Files.copy(SMALL, folder.resolve("it's {seed} $(touch ran) `touch ran`; a.dat"));
    Object mine = script("mine", "printf '%s\\n' \"$@\"; " + COPY);
    Invocation run = bench(instance, "--time 20 --iterations 200 --seed 7 --json", mine);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().at("/comparisons/0/method_b").asText()).isEqualTo("mine");
    assertThat(column(results(), "method")).containsExactly("auto", "mine");
    Map<String, String> row = rows(results()).get(1);
    assertThat(row.get("objective"))
        .isEqualTo(
            irp("check", SMALL, sample("small-plan.txt"), "--json")
                .json()
                .get("objective")
                .asText());
    Path plan = folder.resolve("out/external").resolve(Path.of(row.get("plan")).getFileName());
    assertThat(Files.readAllLines(Path.of(plan.toString().replaceFirst("txt$", "log"))))
        .containsExactly(instance.toString(), plan.toString(), "20", "--seed=7");
    assertThat(Path.of("ran")).doesNotExist();
  }

  @Test
  void failuresAreRecordedAndTheCampaignGoesOn() throws IOException {
    Invocation run =
        bench(
            SMALL,
            "--shared-jvm --method crashes",
            script("crashes", COPY + "; kill -9 $$"),
            script("silent", "true"),
            script("garbled", "echo Day 1 Route >\"$2\""),
            script(
                "infeasible", "printf 'day,route,stop,customer,quantity\\n1,1,1,1,1\\n' >\"$2\""),
            script("good", COPY));
    assertThat(run.status()).isEqualTo(1);
    assertThat(column(results(), "status"))
        .containsExactly("failed", "failed", "failed", "failed", "feasible");
    assertThat(column(results(), "message"))
        .zipSatisfy(
            List.of("status 137", "wrote no plan", ".txt", "fails the check: day", ""),
            (message, cause) -> assertThat(message).contains(cause));

    // A plan that a failed attempt left behind does not count for the next.
    script("crashes", "true");
    script("silent", COPY);
    irp("bench --shared-jvm --out", folder.resolve("out"));
    assertThat(column(results(), "status")).startsWith("failed", "feasible");
    assertThat(bench(SMALL, "--method good", word("--external=good=true {plan}")).err())
        .contains("in this campaign good is", "choose a new name");
  }

  @Test
  void oneThatHangsIsEndedWithItsChildren() throws Exception {
    Path child = folder.resolve("child");
    bench(
        SMALL,
        "--method hangs --time 0.2 --external-grace 1",
        script("hangs", "sleep 600 & echo $! >'" + child + "'; " + COPY + "; wait"));
    assertThat(rows(results()).get(0).get("message")).contains("still running after 1.3 s");
    long sleeper = Long.parseLong(Files.readString(child).strip());
    // Where nothing collects ended processes, it lingers without a command.
    await(
        "the child's end",
        () -> ProcessHandle.of(sleeper).flatMap(left -> left.info().command()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true {plan}                     | takes 'NAME=PROGRAM
          hgs=true {plan}                 | one of irpkit's methods
          a=true {instance}               | needs {plan}
          a=true {plan} {time}            | {time} is none of {instance}
          a=true {plan} {iterations}      | needs --iterations
          a=true "{plan}                  | is not closed
          a=absent-program {plan}         | is not on the PATH
          a=./absent {plan}               | is no executable file
          a=cat {instance} > {plan}       | there is no shell
          a=sh -c 'cp {instance} {plan}'  | could be read as code
          """)
  void aWrongDefinitionIsRefusedBeforeAnyRun(String definition, String cause) {
    Invocation run = bench(SMALL, "--shared-jvm", word("--external=" + definition));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  private Object script(String name, String code) throws IOException {
    Path file = Files.writeString(folder.resolve(name + " script"), "#!/bin/sh\n" + code + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return word("--external=" + name + "='" + file + "' {instance} {plan} {seconds} --seed={seed}");
  }

  /** One argument, whatever spaces it has. */
  private static Object word(String text) {
    return new StringBuilder(text);
  }

  private Invocation bench(Path instance, String options, Object... externals) {
    List<Object> words =
        new ArrayList<>(
            List.of("bench --threads 1", instance, options, "--out", folder.resolve("out")));
    words.addAll(List.of(externals));
    return irp(words.toArray());
  }

  private Path results() {
    return folder.resolve("out/results.csv");
  }
}
