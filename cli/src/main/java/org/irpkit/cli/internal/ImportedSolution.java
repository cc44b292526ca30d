package org.irpkit.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.irpkit.heuristics.QuantityFlow;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.SolutionFile;
import org.irpkit.model.Checker;
import org.irpkit.model.Plan;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.internal.Spelling;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/** Another solver's solution of an exported model, as a plan or as the rows that it lacked. */
final class ImportedSolution {
  /**
   * Relative: ten times Gurobi's and CPLEX's tolerance on integers, and files round their values.
   */
  private static final double TOLERANCE = 1e-4;

  /** Relative: CBC writes eight digits, so a load may seem this much too large. */
  private static final double LOAD_NOISE = 1e-7;

  private static final Pattern OUR_NAME =
      Pattern.compile("([xzqIBLlmw]|lambda)(_k?\\d+)*_t\\d+(_scaled)?");

  private final Formulation model;
  private final Path file;
  private final ModelInFile written;
  private final Assignment point;
  private final List<String> notes = new ArrayList<>();
  private final List<MissingRow> missing = new ArrayList<>();
  private @Nullable Plan plan;

  /** A row in the syntax of an LP file, and what it forbids. */
  record MissingRow(String kind, int day, List<String> customers, String row) {}

  /** Throws {@link InputException} if the file holds no whole solution of this model. */
  ImportedSolution(Formulation model, Path file) {
    this.model = model;
    this.file = file;
    Map<String, Double> values = new LinkedHashMap<>(SolutionFile.read(file));
    boolean scaled =
        values.keySet().stream()
            .anyMatch(name -> name.endsWith("_scaled") && OUR_NAME.matcher(name).matches());
    written = new ModelInFile(model.mip(), ModelInFile.unitsOf(model.mip()), null, scaled);
    Assignment inFile = new Assignment();
    for (Variable variable : written.mip().variables()) {
      Double value = values.remove(variable.name());
      inFile.set(variable, value == null ? 0 : value);
    }
    values.remove("_constant");
    judgeOtherNames(values);
    requireSolution(inFile);
    point = written.original(inFile);
    readPlan();
  }

  Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  List<MissingRow> missingRows() {
    return missing;
  }

  List<String> notes() {
    return notes;
  }

  private void judgeOtherNames(Map<String, Double> others) {
    List<String> used =
        others.entrySet().stream()
            .filter(entry -> Math.abs(entry.getValue()) > TOLERANCE)
            .map(Map.Entry::getKey)
            .toList();
    for (String name : used) {
      if (OUR_NAME.matcher(name).matches()) {
        throw mismatch("it has the variable " + name + ", and the model has not");
      }
    }
    if (!used.isEmpty()) {
      notes.add(
          "The solution has "
              + Figures.count(used.size(), "further variable")
              + ", such as "
              + Spelling.quote(used.get(0))
              + ". Rows that were added to the file are not checked.");
    }
  }

  /** Symmetry rows are passed over: a user whose rows tell vehicles apart must take them out. */
  private void requireSolution(Assignment inFile) {
    for (Variable variable : written.mip().variables()) {
      double value = inFile.value(variable);
      if (written.mip().domain(variable) != Domain.INTEGER) {
        continue;
      }
      if (Math.abs(value - Math.rint(value)) > TOLERANCE) {
        throw new InputException(
            file,
            variable + " is " + Decimals.brief(value) + ", so this solves an LP and not the MIP");
      }
      if (Math.rint(value) < written.mip().lowerBound(variable)
          || Math.rint(value) > written.mip().upperBound(variable)) {
        throw mismatch(variable + " cannot be " + Decimals.brief(value));
      }
    }
    for (Row row : written.mip().rows()) {
      if (!row.name().startsWith("symmetry_")
          && row.constraint().violation(inFile) > TOLERANCE * size(row.constraint(), inFile)) {
        throw mismatch("it breaks the row " + row.name());
      }
    }
  }

  private static double size(Constraint row, Assignment values) {
    double size = 0;
    for (int term = 0; term < row.terms().size(); term++) {
      double value = Math.max(1, Math.abs(values.value(row.terms().variable(term))));
      size = Math.max(size, Math.abs(row.terms().coefficient(term)) * value);
    }
    return size;
  }

  private InputException mismatch(String cause) {
    return new InputException(
        file,
        "this is no solution of "
            + model.name()
            + " for this instance: "
            + cause
            + ". Give the instance options, --formulation, --pool and --initial that irp export had");
  }

  private void readPlan() {
    plan = model.planFrom(point).orElse(null);
    if (plan != null) {
      if (model.cutsAgainst(point).stream().anyMatch(this::isSubtour)) {
        notes.add("A subtour that delivers nothing is left out.");
      }
      return;
    }
    model.cutsAgainst(point).forEach(this::addIfMissing);
    if (!missing.isEmpty()) {
      return;
    }
    plan = withBestQuantities().orElse(null);
    notes.add(
        plan == null
            ? "The solution is no plan: " + model.whyNoPlan(point).orElse("") + "."
            : "The file's quantities are not exact enough for a plan, so the best ones for its routes were found.");
  }

  private Optional<Plan> withBestQuantities() {
    try {
      return new QuantityFlow(model.instance())
          .optimize(model.routesFrom(point))
          .filter(found -> Checker.check(model.instance(), found).isFeasible());
    } catch (IllegalArgumentException misfit) {
      return Optional.empty();
    }
  }

  private boolean isSubtour(Cut cut) {
    Cut.Border border = cut.borders().get(0);
    return model.subtours(point, border.day()).contains(border.customers());
  }

  private void addIfMissing(Cut cut) {
    Constraint row = model.expand(cut).atLeast(0);
    Cut.Border border = cut.borders().get(0);
    if (isSubtour(cut) || row.violation(point) > LOAD_NOISE * 2 * (double) model.loadLimit()) {
      missing.add(
          new MissingRow(
              isSubtour(cut) ? "subtour" : "capacity",
              border.day() + 1,
              border.customers().stream().mapToObj(model.instance()::name).toList(),
              text(written.row(row))));
    }
  }

  private static String text(Constraint row) {
    StringBuilder text = new StringBuilder();
    Expression terms = row.terms();
    for (int term = 0; term < terms.size(); term++) {
      text.append(terms.coefficient(term) < 0 ? "- " : "+ ")
          .append(Decimals.text(Math.abs(terms.coefficient(term))))
          .append(' ')
          .append(terms.variable(term))
          .append(' ');
    }
    return text.append(">= ").append(Decimals.text(row.lower())).toString();
  }
}
