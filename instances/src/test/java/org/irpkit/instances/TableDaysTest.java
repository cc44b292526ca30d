package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Days as numbers, weekdays and dates, in columns and in rows. */
class TableDaysTest {
  private static final String WEEK = "Mon,Tue,Wed,Thu,Fri,Sat,Sun";

  private final List<InstanceLabels> labels = new ArrayList<>();
  private final ReadOptions options = Samples.FLEET.withLabels(labels::add);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2027-05-03,2027-05-04                   | 1,2           | 1 2           | Mon 3 May 2027
      2027-05-04 00:00:00,2027-05-03 00:00:00 | 2,1           | 1 2           | Mon 3 May 2027
      03/05/2027,04/05/2027                   | 1,2           | 1 2           | Mon 3 May 2027
      5/3/27,5/4/27                           | 1,2           | 1 2           | Mon 3 May 2027
      01.05.2027,30.04.2027                   | 2,1           | 1 2           | Fri 30 Apr 2027
      1-Jan,31-Dec                            | 2,1           | 1 2           | 31 Dec
      46510,46511                             | 1,2           | 1 2           | Mon 3 May 2027
      Demand 3 May 2027,Demand 4 May 2027     | 1,2           | 1 2           | Mon 3 May 2027
      Fri,Mon,Sat,Sun,Thu,Tue,Wed             | 5,1,6,7,4,2,3 | 1 2 3 4 5 6 7 | Monday
      Friday,Monday,Thursday,Tuesday,Wednesday| 5,1,4,2,3     | 1 2 3 4 5     | Monday
      Di,Do,Fr,Mi,Mo                          | 2,4,5,3,1     | 1 2 3 4 5     | Monday
      Fri,Sat,Sun,Mon,Tue,Wed,Thu             | 1,2,3,4,5,6,7 | 1 2 3 4 5 6 7 | Friday
      Sun,Mon,Tue                             | 1,2,3         | 1 2 3         | Sunday
      day 2,day 1,day 3                       | 2,1,3         | 1 2 3         |
      """)
  void putsColumnsAndRowsInTheCalendarsOrder(
      String days, String values, String demands, String first) {
    assertThat(demands(wide(days, values, options))).isEqualTo(demands);
    assertThat(labels.get(0).day(0)).isEqualTo(first == null ? "" : first);

    StringBuilder rows = new StringBuilder("name,x,y,max,day,demand\nD,0,0\n");
    for (int day = 0; day < days.split(",", -1).length; day++) {
      rows.append(
          "A,1,1,9,%s,%s\n"
              .formatted(
                  days.split(",", -1)[day].replace("Demand ", ""), values.split(",", -1)[day]));
    }
    assertThat(demands(read(rows.toString(), options))).isEqualTo(demands);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2027-05-03,2027-05-05 | leave out Tue 4 May 2027; pass --missing-days zero
      2027-05-03,3 May 2027 | are for the same day
      2027-05-03,Tue        | named in different ways
      2027-02-28,2027-02-30 | is no date
      03/05/2027,05/03/2027 | pass --date-order
      """)
  void refusesDaysInDoubt(String days, String message) {
    assertThatThrownBy(() -> wide(days, "1,2", options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsSettleGapsAndTheFirstDay() {
    String gap = "2027-05-03,2027-05-05";
    assertThat(demands(wide(gap, "1,2", options.withMissingDays(MissingDays.ZERO))))
        .isEqualTo("1 0 2");
    assertThat(demands(wide(gap, "1,2", options.withMissingDays(MissingDays.SKIP))))
        .isEqualTo("1 2");
    assertThat(demands(wide(gap, "1,2", options.withFirstDay(LocalDate.of(2027, 5, 5)))))
        .isEqualTo("2");
    assertThat(
            demands(
                wide(WEEK, "1,2,3,4,5,6,7", options.withFirstDay(DayOfWeek.SATURDAY).withDays(9))))
        .isEqualTo("6 7 1 2 3 4 5 6 7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      closed_days   | Sat;Sun    | [1, 2]
      Closed on     | weekends   | [1, 2]
      closed_days   | 1;7        | [0, 6]
      closed_days   | Sun-Tue    | [2, 3, 4]
      closed_days   | 2027-05-10 | [3]
      Delivery days | Mon-Fri    | [1, 2]
      """)
  void closedDaysCountFromTheFirstDay(String heading, String cell, String closed) {
    Instance instance =
        read(
            "x,y,max,demand," + heading + "\n0,0\n1,1,9,1," + cell,
            options.withDays(7).withFirstDay(LocalDate.of(2027, 5, 7)));
    assertThat(instance.closedDays(1)).hasToString(closed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A,1,1,9,1,2/A,1,1,9,1,3             | line 4: an earlier row has the demand of this site for the day '1'
      A,1,1,9,1,2/A,1,1,8,2,3             | line 4: 'max' is '8' here and '9' in an earlier row
      A,1,1,9,1,2/A,1,1,9,2,3/B,2,2,9,1,1 | line 5: 'B' has no demand for the day '2'; write 0, or pass --missing-days zero
      """)
  void refusesRowsThatDisagree(String rows, String message) {
    assertThatThrownBy(
            () -> read("name,x,y,max,day,demand\nD,0,0\n" + rows.replace('/', '\n'), options))
        .hasMessageContaining(message);
  }

  @Test
  void demandMayStandInATableOfItsOwn(@TempDir Path folder) throws IOException {
    Path demand =
        Files.writeString(
            folder.resolve("use.csv"), "Date;Account no;Qty\n2027-05-04;007;4\n2027-05-03;7;3\n");
    assertThat(
            demands(
                read("name,Account no,x,y,max\nD,,0,0\nA,007,1,1,9\n", options.withDemand(demand))))
        .isEqualTo("3 4");
  }

  private static Instance wide(String days, String values, ReadOptions options) {
    return read("name,x,y,max," + days + "\nD,0,0\nA,1,1,9," + values + "\n", options);
  }

  private static Instance read(String text, ReadOptions options) {
    return InstanceFiles.read(Samples.text(text), options);
  }

  private static String demands(Instance instance) {
    return IntStream.range(0, instance.days())
        .mapToObj(day -> Long.toString(instance.demand(1, day)))
        .collect(Collectors.joining(" "));
  }
}
