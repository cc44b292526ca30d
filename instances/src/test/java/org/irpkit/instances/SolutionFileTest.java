package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.irpkit.instances.internal.SolutionFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each solver's layout of the same two values. A bar stands for a line break. */
class SolutionFileTest {
  @TempDir private Path folder;

  private Map<String, Double> read(String text) throws IOException {
    return SolutionFile.read(Files.writeString(folder.resolve("a.sol"), text.replace("|", "\r\n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Solution for model m|# Objective value = 7|z 1|q 2.5e+01|",
        "=obj= 7|z 1|q 25",
        "solution status: time limit reached|objective value:   7|z   1 \t(obj:0)|q  25 \t(obj:-2)",
        "Optimal - objective value 7.0|   0 z   1   0|   4 q   25   -0.13|",
        "Stopped on time - objective value 7| 0 row 3 0| 1 q 9 0| 0 z 1 0|** 1 q 25 0",
        "name,solution|z,1|q,25",
        "Model status|Optimal||# Primal solution values|Feasible|Objective 7|# Columns 2|z 1|q 25|"
            + "# Rows 1|r 3||# Dual solution values|Feasible|# Columns 2|z 8|q 9",
        "Model status|Optimal||# Primal solution values|Feasible|Objective 7|# Columns -2|z 1 0|q 25 4",
        "Columns| Index Status Lower Upper Primal Dual Type Name| 0  0 1 1 Integer z|"
            + " 1 BS -inf inf 25 0 Continuous q|Rows| 0 1 1 1 r",
        "{\"SolutionInfo\": {\"Status\": 2}, \"Vars\": [{\"VarName\": \"z\", \"X\": \"1\"},"
            + " {\"VarName\": \"q\", \"X\": 25}]}",
        "<?xml version = \"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>|<CPLEXSolutions>"
            + "<CPLEXSolution version=\"1.2\"><linearConstraints><constraint name=\"r\" slack=\"0\"/>"
            + "</linearConstraints><variables><variable name=\"z\" index=\"0\" value=\"1\"/>"
            + "<variable name=\"q\" index=\"1\" value=\"25\"/></variables></CPLEXSolution>"
            + "<CPLEXSolution><variable name=\"z\" value=\"0\"/></CPLEXSolution></CPLEXSolutions>"
      })
  void readsEveryLayout(String text) throws IOException {
    assertThat(read(text)).isEqualTo(Map.of("z", 1.0, "q", 25.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "Integer infeasible - objective value 0.5| 0 x 0.5 0 @ line 1: the solver found no solution",
        "solution status: infeasible|no solution available @ line 2: the solver found no solution",
        "Model status|Infeasible||# Primal solution values|None @ found no feasible solution",
        "Model status|Optimal|# Primal solution values|Feasible|# Columns 3|z 1 @ cut short",
        "Optimal - objective value 7| 0 z 1 0| 1 q @ line 3: the list of variables is cut short",
        "z 1|q NaN @ line 2: the value of 'q' is no number",
        "z 1|z 0 @ line 2: 'z' has a second value",
        "Day 1|Route 1: 0 - 3 - 0 @ line 2: expected a variable and its value",
        "<CPLEXSolution>|<variables> @ malformed or cut short",
        "<html/> @ no solution of CPLEX's",
        "{\"SolutionInfo\": {\"Status\": 3}} @ gives no variable a value"
      })
  void namesWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.sol", message);
  }
}
