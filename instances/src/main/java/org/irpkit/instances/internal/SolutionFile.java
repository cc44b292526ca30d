package org.irpkit.instances.internal;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.irpkit.model.internal.Spelling;

/**
 * The values in a MIP solver's solution file, by variable name. The content tells the format:
 * CPLEX's XML, Gurobi's JSON, HiGHS's raw, sparse and pretty styles, CBC's listing, or lines of a
 * name and a value, as Gurobi, SCIP and MIPLIB write them. Most leave out the zeros.
 */
public final class SolutionFile {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern CBC_STATUS = Pattern.compile(".* - objective value .*");
  private static final Pattern CBC_FAILURE =
      Pattern.compile("(?i).*(infeasible|unbounded|no integer solution).*");
  private static final Pattern HEADING =
      Pattern.compile("#.*|=obj=.*|solution status:.*|objective value:.*|name,solution");

  private final TextFile file;
  private final Map<String, Double> values = new LinkedHashMap<>();

  private SolutionFile(TextFile file) {
    this.file = file;
  }

  /**
   * Reads one. Of several solutions in a file of CPLEX's, it is the first.
   *
   * @throws org.irpkit.instances.InputException if the file is malformed or holds no solution
   */
  public static Map<String, Double> read(Path path) {
    SolutionFile solution = new SolutionFile(TextFile.read(path));
    String head = solution.file.head().stripLeading();
    if (head.startsWith("<")) {
      solution.readCplex();
    } else if (head.startsWith("{")) {
      solution.readGurobiJson();
    } else {
      solution.readLines();
    }
    if (solution.values.isEmpty()) {
      throw solution.file.error("the solver found no solution: the file gives no variable a value");
    }
    return Collections.unmodifiableMap(solution.values);
  }

  private void readLines() {
    List<String> lines = new BufferedReader(file.reader()).lines().map(String::strip).toList();
    String first = lines.stream().filter(line -> !line.isEmpty()).findFirst().orElse("");
    if (first.equals("Model status")) {
      readHighs(lines);
    } else if (first.equals("Columns")) {
      readHighsTable(lines);
    } else if (CBC_STATUS.matcher(first).matches()) {
      readCbc(lines, lines.indexOf(first));
    } else {
      readPairs(lines);
    }
  }

  private void readPairs(List<String> lines) {
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      if (line.equals("no solution available") || line.equals("=infeas=")) {
        throw file.error(index + 1, "the solver found no solution");
      }
      if (!line.isEmpty() && !HEADING.matcher(line).matches()) {
        String[] words = line.replaceFirst("\\s*\\(obj:.*", "").split("[\\s,]+", -1);
        if (words.length != 2) {
          throw file.error(
              index + 1,
              "expected a variable and its value, as in a solution file of Gurobi, HiGHS, SCIP, CBC or CPLEX");
        }
        put(index + 1, words[0], words[1]);
      }
    }
  }

  /** The first list of columns has the primal values, and a second the dual ones. */
  private void readHighs(List<String> lines) {
    int section = lines.indexOf("# Primal solution values");
    if (section < 0
        || !lines.subList(section + 1, lines.size()).stream()
            .limit(1)
            .allMatch("Feasible"::equals)) {
      throw file.error("the solver found no feasible solution");
    }
    int heading = section;
    while (heading < lines.size() && !lines.get(heading).matches("# Columns -?\\d{1,9}")) {
      heading++;
    }
    int count =
        heading < lines.size() ? Integer.parseInt(lines.get(heading).replaceAll("\\D", "")) : 0;
    for (int index = heading + 1; index <= heading + count; index++) {
      String[] words = words(lines, index, 2);
      put(index + 1, words[0], words[1]);
    }
  }

  /** Index, perhaps a status, two bounds, the value, perhaps a dual and a type, and the name. */
  private void readHighsTable(List<String> lines) {
    if (lines.contains("Model status: Infeasible") || lines.contains("Objective value: inf")) {
      throw file.error("the solver found no feasible solution");
    }
    for (int index = lines.indexOf("Columns") + 2; ; index++) {
      if (index < lines.size() && lines.get(index).equals("Rows")) {
        return;
      }
      String[] words = words(lines, index, 5);
      put(index + 1, words[words.length - 1], words[words[1].matches("[A-Z]{2}") ? 4 : 3]);
    }
  }

  /** Index, name, value and reduced cost. If the rows are listed too, they come first. */
  private void readCbc(List<String> lines, int status) {
    if (CBC_FAILURE.matcher(lines.get(status)).matches()) {
      throw file.error(status + 1, "the solver found no solution: " + lines.get(status));
    }
    for (int index = status + 1; index < lines.size(); index++) {
      if (!lines.get(index).isEmpty()) {
        String[] words = words(lines, index, 4);
        int name = words.length - 3;
        if (words[name - 1].equals("0")) {
          values.clear();
        }
        put(index + 1, words[name], words[name + 1]);
      }
    }
  }

  private void readGurobiJson() {
    JsonValue root = JsonValue.parse(file);
    if (root.find("SolutionInfo").isEmpty()) {
      throw file.error("this JSON is no solution of Gurobi's, which has the key SolutionInfo");
    }
    for (JsonValue variable : root.find("Vars").map(JsonValue::items).orElse(List.of())) {
      JsonValue value = variable.get("X");
      put(
          variable.line(),
          variable.get("VarName").text(),
          value.isText() ? value.text() : Double.toString(value.number()));
    }
  }

  private void readCplex() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(file.reader());
      while (xml.next() != XMLStreamConstants.END_DOCUMENT) {
        if (xml.isEndElement() && xml.getLocalName().equals("CPLEXSolution")) {
          return;
        }
        if (xml.isStartElement() && xml.getLocalName().equals("variable")) {
          put(
              xml.getLocation().getLineNumber(),
              String.valueOf(xml.getAttributeValue(null, "name")),
              String.valueOf(xml.getAttributeValue(null, "value")));
        }
      }
    } catch (XMLStreamException malformed) {
      throw file.error(
          malformed.getLocation() == null ? 0 : malformed.getLocation().getLineNumber(),
          "the XML is malformed or cut short");
    }
    throw file.error("this XML is no solution of CPLEX's, which has the element CPLEXSolution");
  }

  private String[] words(List<String> lines, int index, int least) {
    String[] words = index < lines.size() ? lines.get(index).split("\\s+", -1) : new String[0];
    if (words.length < least) {
      throw file.error(Math.min(index + 1, lines.size()), "the list of variables is cut short");
    }
    return words;
  }

  private void put(int line, String name, String value) {
    if (!NUMBER.matcher(value).matches() || Double.isInfinite(Double.parseDouble(value))) {
      throw file.error(
          line, "the value of " + Spelling.quote(name) + " is no number: " + Spelling.quote(value));
    }
    if (values.put(name, Double.valueOf(value)) != null) {
      throw file.error(line, Spelling.quote(name) + " has a second value");
    }
  }
}
