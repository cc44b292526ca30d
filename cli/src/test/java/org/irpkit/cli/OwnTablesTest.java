package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a user's tables to a plan, through the flags. */
class OwnTablesTest {
  private static final String QUICK = "--iterations 300 --threads 1 --quiet";
  private static final String ONE_SITE = "name,x,y,max,stock,demand\nD,0,0\nA,30,40,20,8,4\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "30000,18000",
        "30000;18000",
        "33,18",
        "100,80,60",
        "2x30000",
        "12.5,8.5",
        "500,250"
      })
  void aListOfCapacitiesPointsToVehicleTypes(String list) {
    Invocation run = irp("solve", sample("small.dat"), "--capacity", list);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("vehicle types", "--fleet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12,5|12.5",
        "12,75|12.75",
        "12,05|12.05",
        "12,40 --vehicles 1|12.4",
        "12,125 --decimal-mark comma|12.125"
      })
  void aDecimalCommaStillWorks(String flags, String capacity) {
    assertThat(
            irp(
                    "convert",
                    sample("small.dat"),
                    "--out",
                    folder.resolve("a.json"),
                    "--capacity",
                    flags)
                .out())
        .contains(" of " + capacity + ",");
  }

  @Test
  void aClosedRoadIsNeverDrivenAndAnIslandIsNamed() throws IOException {
    Path sites = file("sites.csv", "name,max,demand\nD\nP,9,4\nQ,9,4\n");
    String flags = QUICK + " --vehicles 2 --capacity 9 --days 1 --json --distances";
    Invocation around = irp("solve", sites, flags, file("km.csv", "0,inf,40\n1,0,1\n1,50,0\n"));
    assertThat(around.json().get("objective").asDouble()).isEqualTo(40 + 50 + 1);

    Invocation island = irp("solve", sites, flags, file("km.csv", "0,1,inf\n1,0,inf\n1,1,0\n"));
    assertThat(island.json().get("status").asText()).isEqualTo("infeasible");
    assertThat(island.json().get("notes").toString()).contains("Q", "road");
  }

  @Test
  void aPlanTableHasTypesAndArrivalsAndIsReadBack() throws IOException {
    Path sites = file("sites.csv", "name,x,y,max,demand,opens\nD,0,0,,,06:00\nMAR-1,30,40,9,9\n");
    Path fleet = file("fleet.csv", "name,vehicles,capacity\nvan,1,5\nTRUE,1,9\n");
    String flags = "--days 1 --speed 100 --fleet";
    for (String name : new String[] {"plan.csv", "plan.xlsx"}) {
      Path plan = folder.resolve(name);
      assertThat(irp("solve", sites, QUICK, flags, fleet, "--out", plan).status()).isZero();
      assertThat(irp("check", sites, plan, flags, fleet, "--maximum-duration 1h").status())
          .isZero();
      assertThat(irp("check", sites, plan, flags, fleet, "--maximum-duration 0:59").status())
          .isOne();
    }
    assertThat(folder.resolve("plan.csv"))
        .hasContent(
            "day,route,stop,customer,quantity,vehicle_type,arrival\n1,1,1,'MAR-1,9,'TRUE,06:30");
    assertThat(irp("solve", sites, flags, fleet, "--out", fleet).err()).contains("uses that file");
  }

  @Test
  void aSolversNoiseIsRoundedAwayButHalfAUnitIsNot() throws IOException {
    Path sites = file("sites.csv", ONE_SITE);
    String flags = "--vehicles 1 --capacity 4 --days 4";
    String table =
        "day,route,stop,customer,quantity\n2,1,1,A,3.99999999987\n3,1,1,A,4.0000000002\n";
    Invocation run = irp("check", sites, file("plan.csv", table), flags, "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("objective").asDouble()).isEqualTo(200);
    assertThat(run.err()).contains("2 of the plan's quantities were rounded");
    assertThat(irp("check", sites, file("plan.csv", table + "4,1,1,A,0.5000000001\n"), flags).err())
        .contains("line 4", "pass --quantity-decimals 1");
  }

  @Test
  void theSummarySaysWhenTanksEndDrained() throws IOException {
    Path sites = file("sites.csv", ONE_SITE);
    String flags = QUICK + " --vehicles 1 --capacity 20 --days";
    assertThat(irp("solve", sites, flags, "2").out())
        .contains("1 of 1 tank ends drained", "from 8 to 0", "--ending-stock initial");
    assertThat(irp("solve", sites, flags, "2 --ending-stock initial").out())
        .contains("feasible")
        .doesNotContain("drained");
    assertThat(irp("solve", sites, flags, "1").out())
        .contains("Total cost")
        .doesNotContain("drained");
  }

  @Test
  void tablesBesideASiteTableHoldWhatItCannot() throws IOException {
    Path sites = folder.resolve("sites.csv");
    Path fleet = folder.resolve("fleet.csv");
    assertThat(irp("convert", sample("fuel-week.json"), "--out", sites).err())
        .contains("--fleet-out");
    irp("convert", sample("fuel-week.json"), "--out", sites, "--fleet-out", fleet);
    irp("convert", sites, "--fleet", fleet, "--out", folder.resolve("back.json"));
    irp("convert", sample("fuel-week.json"), "--out", folder.resolve("direct.json"));
    assertThat(folder.resolve("back.json")).hasSameTextualContentAs(folder.resolve("direct.json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --column stock              | --column takes NAME=HEADING
      --column inital_level=stock | did you mean 'initial_level'
      --sheet sites=One           | --sheet is for workbooks
      --first-day 03/05/2027      | a date such as 2026-03-06
      --maximum-duration long     | 480, 8h or 8:00
      --speed 0                   | speed
      """)
  void aWrongFlagIsNamed(String flag, String message) throws IOException {
    Invocation run =
        irp("solve", file("sites.csv", ONE_SITE), "--vehicles 1 --capacity 9 --days 2", flag);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
