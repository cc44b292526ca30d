package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the fuzzer's target on damaged samples. Inputs on which Jazzer fails belong here too. */
class DamagedFilesTest {
  private static final List<String> INSERTS =
      List.of(
          "",
          "-",
          "1e308",
          "99999999999999999999",
          "0.0000001",
          "1,250",
          "\"",
          "\n",
          ";",
          "[",
          "{",
          "null",
          "é",
          "(");

  @Test
  void aDamagedSheetGivesAResultOrNamesTheFile() {
    String clean =
        Workbooks.rows(
            "name|x|y|max|stock|46510@2|opens\nD|0|0\n7@5|1|1|2@4|0.5@1|<c><f>2*3</f><v>6</v></c>|0.25@3");
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      int at = clean.indexOf('>', random.nextInt(clean.length())) + 1;
      String damaged =
          clean.substring(0, at)
              + INSERTS.get(random.nextInt(INSERTS.size()))
              + clean.substring(at);
      assertThat(ReaderFuzzer.refusals(Workbooks.around(damaged.getBytes(StandardCharsets.UTF_8))))
          .as(damaged)
          .allSatisfy(
              refusal ->
                  assertThat(refusal.getMessage())
                      .contains("fuzzed")
                      .doesNotContain("\n", "Exception"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "small.dat",
        "sites.csv",
        "tables/sites.csv",
        "tables/fleet.csv",
        "tables/distances.csv",
        "tables/durations.csv",
        "every-field.json",
        "small-plan.txt",
        "small-plan.json",
        "small-plan.csv",
        "pool-small.json",
        "network-small.json",
        "network-small-plan.json"
      })
  void eachReaderGivesAResultOrNamesTheFile(String sample) throws IOException {
    String clean = Files.readString(Samples.file(sample));
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      int start = random.nextInt(clean.length());
      int end =
          trial % 10 == 0 ? clean.length() : Math.min(clean.length(), start + random.nextInt(4));
      String damaged =
          clean.substring(0, start)
              + INSERTS.get(random.nextInt(INSERTS.size()))
              + clean.substring(end);
      assertThat(ReaderFuzzer.refusals(damaged.getBytes(StandardCharsets.UTF_8)))
          .as(damaged)
          .allSatisfy(
              refusal ->
                  assertThat(refusal.getMessage())
                      .contains("fuzzed")
                      .doesNotContain("\n", "Exception"));
    }
  }
}
