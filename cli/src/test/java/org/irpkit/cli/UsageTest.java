package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.irpkit.cli.internal.BudgetOptions;
import org.irpkit.cli.internal.InstanceOptions;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.model.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class UsageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --vehicle 3                              | unknown option '--vehicle'; did you mean '--vehicles'?
      --stockout=3                             | did you mean '--stock-out'?
      --policy order-up-too                    | did you mean 'order-up-to'?
      --method hsg                             | did you mean 'hgs'?
      --time soon                              | 'soon' is not a time
      --capacity 1,250                         | '1,250' is not a number
      --capacity -1.5                          | must be above 0, not -1.5
      --seed x                                 | 'x' is not a whole number
      --days 99999999999                       | '99999999999' is too large
      --out plan.ods                           | use .xlsx or .csv for a spreadsheet
      --threads 0                              | --threads must be between
      --vehicles 0                             | the number of vehicles must be between
      --stock-out 1 --backorder 1              | not both
      --stock-out 1 --objective logistic-ratio | use the cost objective
      --initial absent.txt                     | absent.txt: no such file
      --out absent/plan.txt                    | there is no folder
      """)
  void refusesWrongUsageInOneMessage(String options, String message) {
    Invocation run = irp("solve", sample("small.dat"), options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("irp: ")
        .contains(message)
        .doesNotContain("Exception", "\tat ");
  }

  @Test
  void namesEveryMissingSettingAtOnce() throws IOException {
    Path sites = Files.writeString(folder.resolve("sites.csv"), "x,y,max,demand\n0,0\n1,1,5,2\n");
    assertThat(irp("solve", sites).err()).contains("pass --vehicles and --capacity and --days");
  }

  @Test
  void helpIsAlsoACommand() {
    assertThat(irp("help check").out()).startsWith("Usage: irp check");
  }

  @Test
  void aTableOfSomethingElseIsNoInstance() {
    assertThat(irp("solve", sample("small-plan.csv")).err()).contains("this is no instance");
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path instance = Files.copy(sample("varying.json"), folder.resolve("mine.json"));
    assertThat(irp("solve", instance, "--out", instance).status()).isEqualTo(2);
    assertThat(instance).hasSameTextualContentAs(sample("varying.json"));
  }

  @Test
  void iterationsAloneLiftTheTimeLimit() {
    assertThat(budget().timeLimit()).isEqualTo(10);
    assertThat(budget("--iterations", "5").timeLimit()).isInfinite();
    assertThat(budget("--iterations", "5", "--time", "1.5m").timeLimit()).isEqualTo(90);
  }

  @Test
  void instanceOptionsSurviveTheTripToAnotherProcess() {
    List<String> arguments =
        List.of(
            "--vehicles=3",
            "--column=name=Depot, site",
            "--column=ignore=Zip",
            "--stock-out=2.5",
            "--policy=order-up-to",
            "--no-charge-initial-stock");
    assertThat(InstanceOptions.parse(arguments).toArguments()).isEqualTo(arguments);
  }

  @Test
  void convertLosesNothingUnlessToldTo() {
    Path out = folder.resolve("sites.dat");
    assertThat(irp("convert", sample("sites.csv"), "--out", out).err())
        .contains("the site names", "--allow-loss");
    assertThat(out).doesNotExist();
    assertThat(irp("convert", sample("sites.csv"), "--allow-loss --out", out).err())
        .startsWith("warning")
        .contains("the site names");
    assertThat(InstanceFiles.read(out).customers()).isEqualTo(29);
  }

  @Test
  void generateGivesTheStoredSample() {
    Path out = folder.resolve("small.dat");
    irp("generate --customers 5 --days 3 --vehicles 2 --holding-cost high --out", out);
    assertThat(out).hasSameTextualContentAs(sample("small.dat"));
  }

  @Test
  void completionOffersValuesAsOptionsSpellThem() {
    assertThat(irp("completion").out())
        .contains("--stock-out", "\"order-up-to\"", "\"flow-packing\"")
        .doesNotContain("ORDER_UP_TO");
  }

  private static Budget budget(String... arguments) {
    return CommandLine.populateCommand(new Timed(), arguments).options.budget();
  }

  @CommandLine.Command
  private static final class Timed {
    @CommandLine.Mixin BudgetOptions options = new BudgetOptions(10);
  }
}
