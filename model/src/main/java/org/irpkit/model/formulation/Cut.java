package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.irpkit.model.Instance;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Expression;

/**
 * The inequality {@code terms + Σ weight · border ≥ 0}. Borders stay in their short form, as sets
 * of customers, so that a cut on 200 customers need not list ten thousand edges.
 */
public record Cut(Expression terms, List<Border> borders) {
  /** Copies the list. */
  public Cut {
    borders = List.copyOf(borders);
  }

  /** The cuts for each finite side of a constraint. */
  public static List<Cut> of(Constraint row) {
    List<Cut> cuts = new ArrayList<>();
    if (Double.isFinite(row.lower())) {
      cuts.add(new Cut(row.terms().minus(row.lower()), List.of()));
    }
    if (Double.isFinite(row.upper())) {
      cuts.add(new Cut(row.terms().times(-1).plus(row.upper()), List.of()));
    }
    return cuts;
  }

  /** A day's trips that enter or leave a set of customers, times a weight. Immutable. */
  public record Border(int day, BitSet customers, double weight) {
    /** Copies the set. */
    public Border {
      if (customers.get(Instance.SUPPLIER)) {
        throw new IllegalArgumentException("a border encloses customers, not the supplier");
      }
      customers = (BitSet) customers.clone();
    }

    @Override
    public BitSet customers() {
      return (BitSet) customers.clone();
    }
  }
}
