package org.irpkit.instances;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Checker;
import org.irpkit.model.Costs;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.jspecify.annotations.Nullable;

/** A plan from a file, with the costs that the file claims for it. */
public final class StatedPlan {
  /** Files state costs to two decimals. */
  private static final double TOLERANCE = 0.005 + 1e-9;

  /** The costs that a file can state, in the order of the DIMACS format. */
  enum Part {
    ROUTING("routing cost", Costs::routing),
    CUSTOMER_HOLDING("customers' holding cost", Costs::customerHolding),
    SUPPLIER_HOLDING("supplier's holding cost", Costs::supplierHolding),
    TOTAL("total cost", Costs::total);

    final String words;

    @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
    private final Function<Costs, BigDecimal> getter;

    Part(String words, Function<Costs, BigDecimal> getter) {
      this.words = words;
      this.getter = getter;
    }

    BigDecimal of(Costs costs) {
      return getter.apply(costs);
    }
  }

  private final Plan plan;
  private final Map<Part, Double> claims;

  private final List<String> notes;

  /** Why it is no plan yet, if its stops have no quantities. */
  private final @Nullable InputException noQuantities;

  StatedPlan(Plan plan, Map<Part, Double> claims) {
    this(plan, claims, List.of(), null);
  }

  StatedPlan(
      Plan plan,
      Map<Part, Double> claims,
      List<String> notes,
      @Nullable InputException noQuantities) {
    this.noQuantities = noQuantities;
    this.notes = notes;
    this.plan = plan;
    this.claims = new TreeMap<>(claims);
  }

  public Plan plan() {
    return plan;
  }

  /** False if the file has only routes. Every quantity of {@link #plan} is then 0. */
  public boolean hasQuantities() {
    return noQuantities == null;
  }

  void requireQuantities() {
    if (noQuantities != null) {
      throw noQuantities;
    }
  }

  /** A sentence for each way in which the plan differs from its file, as by a solver's noise. */
  public List<String> notes() {
    return notes;
  }

  /**
   * A sentence for each stated cost that is off by more than half a cent. Costs without the initial
   * stock are right even where the instance charges it, since that is the DIMACS convention.
   */
  public List<String> wrongCosts(Instance instance) {
    List<String> wrong = differences(Checker.check(instance, plan).costs());
    return wrong.isEmpty() || differences(DimacsPlanFormat.costs(instance, plan)).isEmpty()
        ? List.of()
        : wrong;
  }

  private List<String> differences(Costs costs) {
    List<String> wrong = new ArrayList<>();
    claims.forEach(
        (part, claim) -> {
          double actual = part.of(costs).doubleValue();
          if (!(Math.abs(claim - actual) <= TOLERANCE + 4 * Math.ulp(actual))) {
            wrong.add(
                "the file states a "
                    + part.words
                    + " of "
                    + Decimals.brief(claim)
                    + ", but it is "
                    + Decimals.text(part.of(costs)));
          }
        });
    return wrong;
  }
}
