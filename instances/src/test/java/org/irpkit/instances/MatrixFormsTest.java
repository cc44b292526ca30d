package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrices for the sites D, P and Q. In the tables here, a slash ends a line. */
class MatrixFormsTest {
  private static final String SITES = "name,max,demand\nD\nP,9,4\nQ,9,4\n";
  private static final String OSRM =
      """
      {"code": "Ok", "distances": [[0, 7000, null], [8000, 0, 5500], [9000, 6000, 0]],
       "durations": [[0, 600, null], [660, 0, 450], [720, 480, 0]],
       "sources": [{"location": [4.8, 45.7]}, {"location": [4.9, 45.7]}, {"location": [4.9, 45.8]}]}
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0,7,4/8,0,5/9,6,0                                           | 7 4 8 5 9 6   |
      0 7 4/8 0 5/9 6 0                                           | 7 4 8 5 9 6   |
      ,0,1,2/0,0,7,4/1,8,0,5/2,9,6,0                              | 7 4 8 5 9 6   |
      0,1,2/0,7,4/8,0,5/9,6,0                                     | 7 4 8 5 9 6   |
      "","V1","V2","V3"/"1",0,7,4/"2",8,0,5/"3",9,6,0             | 7 4 8 5 9 6   |
      D,P,Q/0,7,4/8,0,5/9,6,0                                     | 7 4 8 5 9 6   |
      Q,D,P/0,9,6/4,0,7/5,8,0                                     | 7 4 8 5 9 6   |
      P,0,5,8/Q,6,0,9/D,7,4,0                                     | 7 4 8 5 9 6   |
      D,P,Q/D,0,7,4/P,8,0,5/Q,9,6,0                               | 7 4 8 5 9 6   |
      ,Q,Z,P,D/P,5,1,0,8/D,4,1,7,0/Z,1,0,1,1/Q,0,1,6,9            | 7 4 8 5 9 6   |
      ,D,P,Q/D,-,7,4/P,8,-,5/Q,9,6,-                              | 7 4 8 5 9 6   |
      ,D,P,Q/D,,7,4/P,8,,5/Q,9,6,                                 | 7 4 8 5 9 6   |
      ,D,P,Q/D,9999,7,4/P,8,9999,5/Q,9,6,9999                     | 7 4 8 5 9 6   |
      inf,7,4/8,inf,5/9,6,inf                                     | 7 4 8 5 9 6   |
      from,to,km/D,P,7/D,Q,4/P,D,8/P,Q,5/Q,D,9/Q,P,6              | 7 4 8 5 9 6   |
      D,P,7/D,Q,4/P,D,8/P,Q,5/Q,D,9/Q,P,6                         | 7 4 8 5 9 6   |
      i,j,cost/1,2,7/1,3,4/2,1,8/2,3,5/3,1,9/3,2,6                | 7 4 8 5 9 6   |
      [[0,7,4],[8,0,5],[9,6,0]]                                   | 7 4 8 5 9 6   |
      to,from,distance (m)/P,D,7000/Q,D,4000/Q,P,5500             | 7 4 7 5.5 4 5.5 | converted to km
      from,to,km/D,P,7/D,Q,4/P,Q,5                                | 7 4 7 5 4 5   | mirrored
      ,D,P,Q/D,0,7,4/P,0,0,5/Q,0,0,0                              | 7 4 7 5 4 5   | one triangle of the matrix is all 0
      0,0,0/7,0,0/4,5,0                                           | 7 4 7 5 4 5   | one triangle of the matrix is all 0
      ,D,P,Q/D,0,7,4/P,,0,5/Q,,,0                                 | 7 4 7 5 4 5   | mirrored
      0/7,0/4,5,0                                                 | 7 4 7 5 4 5   | mirrored
      ,P,Q/D,7,4/P,,5                                             | 7 4 7 5 4 5   | mirrored
      ,D,P/P,7/Q,4,5                                              | 7 4 7 5 4 5   | mirrored
      ,D,P,Q/D,0,7,inf/P,8,0,5/Q,9,6,0                            | 7 x 8 5 9 6   |
      0,7,1e30/8,0,5/9,6,0                                        | 7 x 8 5 9 6   |
      0,7,-/8,0,5/9,6,0                                           | 7 x 8 5 9 6   | taken as closed
      999,7,999/8,999,5/9,6,999                                   | 7 x 8 5 9 6   | like the diagonal
      0,7,0/8,0,5/9,6,0                                           | 7 0 8 5 9 6   | driven for free
      """)
  void readsEachForm(String text, String legs, String warning) throws IOException {
    assertThat(legs(read(SITES, text, options()))).isEqualTo(legs);
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).anyMatch(each -> each.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0,7,4,1/8,0,5,1/9,6,0,1/1,1,1,0               | the matrix is 4 by 4, but there are 3 sites
      0,7/8,0                                       | the matrix is 2 by 2, but there are 3 sites
      0,7,4/8,0,5/9,6,0/1,1,1                       | the matrix is 4 by 3
      ,D,P,Q/D,0,7,4/P,8,0,5                        | no row for 'Q'
      ,D,P,Z/D,0,7,4/P,8,0,5/Z,9,6,0                | line 1: the matrix has no column for 'Q'
      ,D,P,Q/D,0,,4/P,8,0,5/Q,9,6,0                 | line 2: the distance from 'D' to 'P' is missing
      0,7,4/9,6,0/8,0,5                             | line 2: the distance from 'P' to itself must be 0
      1,1,1/1,1,1/1,1,1                             | to itself must be 0
      0,-7,4/8,0,5/9,6,0                            | is negative
      from,to,km/D,P,7/D,Q,4/P,Q,5/D,P,8            | line 5: an earlier row gives 7
      from,to,km/D,P,7/P,D,7                        | no pair has 'Q'
      {"code": "NoTable", "message": "No route"}    | answered 'NoTable'
      {"code": "Ok", "durations": [[0]]}            | annotations=distance,duration
      """)
  void namesTheCause(String text, String message) {
    assertThatThrownBy(() -> read(SITES, text, options()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("legs")
        .hasMessageContaining(message);
  }

  @Test
  void anOptionSettlesAMissingLeg() throws IOException {
    String text = "0,,4/8,0,5/9,6,0";
    assertThat(legs(read(SITES, text, options().withMissingRoads(MissingRoads.CLOSED))))
        .isEqualTo("x 4 8 5 9 6");
    assertThat(legs(read(SITES, text, options().withMissingRoads(MissingRoads.MIRROR))))
        .isEqualTo("8 4 8 5 9 6");
  }

  @Test
  void aMatrixWithoutNamesFollowsTheTableWhereverItsSupplierIs() throws IOException {
    String sites = "name,type,max,demand\nP,,9,4\nD,depot\nQ,,9,4\n";
    assertThat(legs(read(sites, "0,8,5/7,0,4/6,9,0", options()))).isEqualTo("7 4 8 5 9 6");
  }

  @Test
  void osrmGivesKilometresAndMinutes() throws IOException {
    Instance instance = read(SITES, OSRM, options().withMaximumDuration(60));
    assertThat(legs(instance)).isEqualTo("7 x 8 5.5 9 6");
    assertThat(instance.travelTime(1, 2)).isEqualTo(7.5);
  }

  @Test
  void osrmAskedInAnotherOrderIsRefused() {
    String sites = "name,lat,lon,max,demand\nD,45.7,4.8\nQ,45.8,4.9,9,4\nP,45.7,4.9,9,4\n";
    assertThatThrownBy(() -> read(sites, OSRM, options()))
        .hasMessageContaining("waypoint 2 lies 11 km from 'Q', at 'P'");
  }

  @Test
  void durationsTakeTheirUnit() throws IOException {
    Path times =
        Files.writeString(folder.resolve("times"), "from,to,time (h)\nD,P,0.5\nD,Q,1:15\nP,Q,2\n");
    Instance instance = read(SITES, "0,7,4/8,0,5/9,6,0", options().withDurations(times));
    assertThat(List.of(instance.travelTime(1, 0), instance.travelTime(0, 2)))
        .containsExactly(30.0, 75.0);
  }

  private ReadOptions options() {
    return Samples.FLEET.withDays(1).withWarnings(warnings::add);
  }

  private Instance read(String sites, String matrix, ReadOptions options) throws IOException {
    Path file = Files.writeString(folder.resolve("legs"), matrix.replace('/', '\n'));
    return InstanceFiles.read(Samples.text(sites), options.withDistances(file));
  }

  /** Row by row without the diagonal, and x for a closed road. */
  private static String legs(Instance instance) {
    return IntStream.range(0, 9)
        .filter(cell -> cell % 4 != 0)
        .mapToObj(
            cell ->
                instance.isRoadClosed(cell / 3, cell % 3)
                    ? "x"
                    : Decimals.brief(instance.distance(cell / 3, cell % 3)))
        .collect(Collectors.joining(" "));
  }
}
