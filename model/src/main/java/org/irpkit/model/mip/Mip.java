package org.irpkit.model.mip;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A mixed-integer program that minimises a linear objective. It belongs to no solver, and is not
 * thread-safe. Names are unique, and consist of ASCII letters, digits and underscores, starting
 * with a letter, so that every file format can hold them.
 */
public final class Mip {
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w{0,199}");
  private static final double TOLERANCE = 1e-6;

  private final List<Variable> variables = new ArrayList<>();
  private final List<Domain> domains = new ArrayList<>();
  private final DoubleArrayList lower = new DoubleArrayList();
  private final DoubleArrayList upper = new DoubleArrayList();
  private final List<Row> rows = new ArrayList<>();
  private final Set<String> variableNames = new HashSet<>();
  private final Set<String> rowNames = new HashSet<>();
  private final List<Symmetry> symmetries = new ArrayList<>();
  private Expression objective = Expression.of(0);

  public Variable addBinary(String name) {
    return addVariable(name, Domain.INTEGER, 0, 1);
  }

  public Variable addInteger(String name, double least, double most) {
    return addVariable(name, Domain.INTEGER, least, most);
  }

  public Variable addContinuous(String name, double least, double most) {
    return addVariable(name, Domain.CONTINUOUS, least, most);
  }

  /** Bounds may be infinite. */
  public Variable addVariable(String name, Domain domain, double least, double most) {
    requireRange(name, least, most);
    claim(variableNames, name);
    Variable variable = new Variable(variables.size(), name);
    variables.add(variable);
    domains.add(domain);
    lower.add(least);
    upper.add(most);
    return variable;
  }

  /** Adds a row under a generated name. */
  public Row addRow(Constraint constraint) {
    return addRow(freeRowName(), constraint);
  }

  public Row addRow(String name, Constraint constraint) {
    Row row = append(name, constraint);
    withdrawSymmetryRows(constraint.terms());
    return row;
  }

  /**
   * Adds a row that every solution of the problem obeys anyway, such as a subtour row of one
   * vehicle. Unlike {@link #addRow}, it leaves the symmetry rows in place.
   */
  public Row addImpliedRow(Constraint constraint) {
    return append(freeRowName(), constraint);
  }

  /**
   * Declares that some of the model's rows only choose among solutions that differ by a swap of
   * like things, such as vehicles. They leave the model as soon as a row, a bound, a domain or an
   * objective tells those things apart, since they could then cut off the optimum.
   *
   * @param counterparts lists of variables that play one part, each for another of the things
   */
  public void declareSymmetryRows(List<Row> breaking, List<List<Variable>> counterparts) {
    symmetries.add(new Symmetry(breaking, counterparts));
  }

  /** Whether any rows of {@link #declareSymmetryRows} are still in the model. */
  public boolean hasSymmetryRows() {
    return !symmetries.isEmpty();
  }

  /** Removes those rows, for a caller whose further rows the model will not see. */
  public void removeSymmetryRows() {
    List.copyOf(symmetries).forEach(this::withdraw);
  }

  /** Replaces the objective. Its constant counts in every value and bound that a solver reports. */
  public void minimize(Expression expression) {
    requireOwn(expression);
    objective = expression;
    withdrawSymmetryRows(expression);
  }

  public void setBounds(Variable variable, double least, double most) {
    requireRange(variable.name(), least, most);
    lower.set(indexOf(variable), least);
    upper.set(indexOf(variable), most);
    withdrawSymmetryRows(variable);
  }

  public void setDomain(Variable variable, Domain domain) {
    domains.set(indexOf(variable), domain);
    withdrawSymmetryRows(variable);
  }

  public Expression objective() {
    return objective;
  }

  /** A read-only view. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** A read-only view. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public double lowerBound(Variable variable) {
    return lower.getDouble(indexOf(variable));
  }

  public double upperBound(Variable variable) {
    return upper.getDouble(indexOf(variable));
  }

  public Domain domain(Variable variable) {
    return domains.get(indexOf(variable));
  }

  public boolean hasIntegers() {
    return domains.contains(Domain.INTEGER);
  }

  /** The objective's coefficients, by variable index. */
  public double[] costs() {
    double[] costs = new double[variables.size()];
    for (int term = 0; term < objective.size(); term++) {
      costs[objective.variable(term).index()] = objective.coefficient(term);
    }
    return costs;
  }

  /** An independent model with the same {@link Variable} objects. */
  public Mip copy() {
    Mip copy = new Mip();
    copy.variables.addAll(variables);
    copy.domains.addAll(domains);
    copy.lower.addAll(lower);
    copy.upper.addAll(upper);
    copy.rows.addAll(rows);
    copy.variableNames.addAll(variableNames);
    copy.rowNames.addAll(rowNames);
    copy.symmetries.addAll(symmetries);
    copy.objective = objective;
    return copy;
  }

  /** The LP relaxation: a copy in which every variable is continuous. */
  public Mip relaxation() {
    Mip copy = copy();
    Collections.fill(copy.domains, Domain.CONTINUOUS);
    return copy;
  }

  /**
   * The name of the first variable or row that a point violates, if any. It may be off by 10⁻⁶, by
   * less in a row whose coefficients are all below 1, and by the rounding errors of large numbers.
   */
  public Optional<String> firstViolation(Assignment point) {
    for (Variable variable : variables) {
      double value = point.value(variable);
      boolean fractional = Math.abs(value - Math.rint(value)) > TOLERANCE;
      double slack = TOLERANCE + Constraint.ROUNDING * Math.abs(value);
      if (!(value >= lowerBound(variable) - slack && value <= upperBound(variable) + slack)
          || (fractional && domain(variable) == Domain.INTEGER)) {
        return Optional.of(variable.name());
      }
    }
    return rows.stream()
        .filter(row -> row.constraint().isViolatedBy(point))
        .map(Row::name)
        .findFirst();
  }

  private String freeRowName() {
    int number = rows.size();
    while (rowNames.contains("row_" + number)) {
      number++;
    }
    return "row_" + number;
  }

  private Row append(String name, Constraint constraint) {
    requireOwn(constraint.terms());
    claim(rowNames, name);
    Row row = new Row(name, constraint);
    rows.add(row);
    return row;
  }

  private void withdrawSymmetryRows(Expression terms) {
    for (int index = symmetries.size() - 1; index >= 0; index--) {
      if (symmetries.get(index).isBrokenBy(terms)) {
        withdraw(symmetries.get(index));
      }
    }
  }

  private void withdraw(Symmetry symmetry) {
    symmetries.remove(symmetry);
    rows.removeIf(symmetry.rows::contains);
    symmetry.rows.forEach(row -> rowNames.remove(row.name()));
  }

  private int indexOf(Variable variable) {
    int index = variable.index();
    if (index >= variables.size() || variables.get(index) != variable) {
      throw new IllegalArgumentException("the variable " + variable + " belongs to another model");
    }
    return index;
  }

  private void requireOwn(Expression expression) {
    for (int term = 0; term < expression.size(); term++) {
      indexOf(expression.variable(term));
    }
  }

  private static void requireRange(String name, double least, double most) {
    if (!(least <= most) || least == Double.POSITIVE_INFINITY || most == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException(name + " cannot lie between " + least + " and " + most);
    }
  }

  private static void claim(Set<String> names, String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' is not a name: use a letter, then up to 199 letters, digits or underscores");
    }
    if (!names.add(name)) {
      throw new IllegalArgumentException("the name " + name + " is already in use");
    }
  }
}
