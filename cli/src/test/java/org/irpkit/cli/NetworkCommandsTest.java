package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkCommandsTest {
  @TempDir Path folder;

  @Test
  void generateConvertSolveAndCheckAgree() throws IOException {
    Path json = folder.resolve("network.json");
    Path tables = folder.resolve("tables");
    Path plan = folder.resolve("plan.json");
    assertThat(
            irp("generate --network --depots 2 --customers 6 --commodities 3 --days 5 --out", json)
                .out())
        .contains("2 depots, 6 customers, 3 commodities, 5 days");
    assertThat(irp("convert", json, "--out", tables).status()).isZero();
    Invocation solved = irp("solve", tables, "--iterations 500 --threads 1 --json --out", plan);
    Invocation checked = irp("check", json, plan, "--json");
    assertThat(checked.status()).as(solved.err() + checked.err()).isZero();
    assertThat(checked.json().get("objective")).isEqualTo(solved.json().get("objective"));

    Path text = folder.resolve("plan.txt");
    irp("convert", tables, "--plan", plan, "--out", text);
    assertThat(text).content().containsPattern("\nr 0 t \\d d \\d C \\d c ");
    assertThat(irp("check", tables, text, "--json").json().get("objective"))
        .isEqualTo(solved.json().get("objective"));
  }

  @Test
  void lnsReportsEachOperator() {
    assertThat(irp("solve", sample("network-small.json"), "--method lns --iterations 3").out())
        .containsPattern("Operator +reload gained");
  }

  @Test
  void refusesOptionsOfTheOtherFamily() {
    assertThat(irp("solve", sample("network-small.json"), "--stock-out 5").err())
        .contains("--stock-out is for single-depot instances");
    assertThat(irp("generate --depots 3 --out", folder.resolve("one.json")).err())
        .contains("--depots needs --network");
    assertThat(folder).isEmptyDirectory();
  }
}
