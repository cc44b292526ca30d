package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.irpkit.instances.internal.workbook.WorkbookOutput;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Site;
import org.irpkit.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final ReadOptions OPTIONS = Samples.FLEET.withDays(2);
  private static final String TOP = "name|x|y|max|demand\nD|0|0\n";

  @TempDir Path folder;

  /** LibreOffice Calc saved it, with formulas, dates, times and percentages in their formats. */
  @Test
  void aWorkbookFromAnotherProgramEqualsItsCsvFiles() {
    ReadOptions tables =
        ReadOptions.DEFAULT
            .withFleet(Samples.file("tables/fleet.csv"))
            .withDistances(Samples.file("tables/distances.csv"))
            .withDurations(Samples.file("tables/durations.csv"));
    Instance book = InstanceFiles.read(Samples.file("tables/heating-oil.xlsx"));
    assertThat(Samples.contents(book))
        .isEqualTo(Samples.contents(InstanceFiles.read(Samples.file("tables/sites.csv"), tables)));
    assertThat(List.of(book.initialLevel(1), book.demand(1, 1), book.vehicleCapacity()))
        .containsExactly(2100L, 990L, 18000L);
    assertThat(book.isRoadClosed(0, 3)).isTrue();
  }

  @Test
  void formatsGiveCellsTheirMeaning() {
    Instance book =
        read(
            Workbooks.parts(
                Workbooks.rows(
                    """
            name|x|y|Tank (L)|Stock|46511@2|46510@2|opens
            D|0|0
            42@5|1.125|4|2.5@4|0.07@1|<c><f>2*3</f><v>6</v></c>|5|0.3125@3
            """)));
    Instance text =
        InstanceFiles.read(
            Samples.text(
                "name,x,y,max,stock,d1,d2,opens\nD,0,0\n000042,1.125,4,2500,175,5,6,450\n"),
            OPTIONS);
    assertThat(Samples.contents(book)).isEqualTo(Samples.contents(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      <c t="e"><f>1/0</f><v>#DIV/0!</v></c> ~ sheet 'Sheet1', row 3: 'demand' is the error '#DIV/0!' of a formula
      <c><f>2*3</f></c>                     ~ row 3: 'demand' is a formula whose value the workbook does not hold
      46510@2                               ~ row 3: 'demand' must be a number
      <c t="s"><v>99</v></c>                ~ damaged
      <c r="ZZZZZZ3"><v>1</v></c>           ~ damaged
      <c><v>1</c>                           ~ damaged
      """)
  void namesTheCellOrTheDamage(String cell, String message) {
    assertThatThrownBy(() -> read(Workbooks.parts(Workbooks.rows(TOP + "A|1|1|9|" + cell))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anEntityReadsNoOtherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    Map<String, String> parts = Workbooks.parts(Workbooks.rows(TOP + "&e;|1|1|9|1"));
    parts.compute(
        "xl/sheet.xml",
        (name, xml) -> "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>" + xml);
    assertThatThrownBy(() -> read(parts)).hasMessageContaining("damaged");
  }

  @Test
  void otherArchivesAreNamed() {
    assertThatThrownBy(() -> read(Map.of("mimetype", "x"))).hasMessageContaining(".ods");
    assertThatThrownBy(() -> read(Map.of("sites.csv", "x")))
        .hasMessageContaining("no .xlsx workbook");
    byte[] whole = Workbooks.pack(Workbooks.parts(Workbooks.rows(TOP)));
    assertThatThrownBy(
            () ->
                InstanceFiles.read(
                    Path.of("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2), OPTIONS))
        .hasMessageContaining("damaged or incomplete");
  }

  @Test
  void anOptionChoosesBetweenSheets() {
    Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
    for (int week = 1; week <= 2; week++) {
      sheets.put(
          "Week " + week,
          List.of(List.of("x", "y", "max", "demand"), List.of(0, 0), List.of(1, 1, 9, week)));
    }
    Path file = folder.resolve("weeks.xlsx");
    WorkbookOutput.write(file, sheets);
    assertThatThrownBy(() -> InstanceFiles.read(file, OPTIONS))
        .hasMessageContaining("'Week 1', 'Week 2'")
        .hasMessageContaining("--sheet sites=SHEET");
    assertThat(InstanceFiles.read(file, OPTIONS.withSheet("sites", "week 2")).demand(1, 0))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fuel-week.json", "sites.csv", "varying.json", "every-field.json"})
  void anInstanceSurvivesAWorkbook(String sample) {
    Instance instance = InstanceFiles.read(Samples.file(sample));
    Path file = folder.resolve("copy.xlsx");
    InstanceFormat.WORKBOOK.writeAllowingLoss(file, instance);
    assertThat(Samples.contents(InstanceFiles.read(file).withVariant(instance.variant())))
        .isEqualTo(Samples.contents(instance));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"MAR-1", "TRUE", "=1+1", "007", "1E5", "3/4", "12:30", "50%", "Sept 2", "@home"})
  void namesStayText(String name) throws IOException {
    Instance instance =
        Instance.builder()
            .days(1)
            .fleet(1, 9)
            .supplier(Site.supplier(9).at(0, 0))
            .customer(Site.customer(9, 5).named(name).at(3, 4))
            .build();
    Plan plan = new Plan(List.of(List.of(Route.of(new Stop(1, 5)))));
    for (Path file : List.of(folder.resolve("plan.csv"), folder.resolve("plan.xlsx"))) {
      PlanFiles.write(file, instance, plan, 0);
      assertThat(PlanFiles.read(file, instance)).isEqualTo(plan);
    }
    assertThat(folder.resolve("plan.csv")).content().contains(",'" + name + ",");
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("plan.xlsx").toFile())) {
      assertThat(book.getFirstSheet().read().get(1).getCell(3))
          .matches(cell -> cell.getType() == CellType.STRING && cell.getText().equals(name));
    }
  }

  private static Instance read(Map<String, String> parts) {
    return InstanceFiles.read(Path.of("book.xlsx"), Workbooks.pack(parts), OPTIONS);
  }
}
