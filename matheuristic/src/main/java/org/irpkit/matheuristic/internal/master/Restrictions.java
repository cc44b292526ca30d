package org.irpkit.matheuristic.internal.master;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What a node has decided: its branches, and the variables that are 0. Immutable. */
public final class Restrictions {
  public static final Restrictions NONE = new Restrictions(List.of(), new BitSet());

  final List<Branch> branches;
  private final BitSet zero;

  private Restrictions(List<Branch> branches, BitSet zero) {
    this.branches = branches;
    this.zero = zero;
  }

  public int depth() {
    return branches.size();
  }

  public Restrictions with(Branch branch) {
    List<Branch> longer = new ArrayList<>(branches);
    longer.add(branch);
    Restrictions narrower = new Restrictions(longer, zero);
    MasterRow row = branch.row();
    if (branch.upper() > row.constant || row.variables.length == 0) {
      return narrower;
    }
    BitSet terms = new BitSet();
    for (int term = 0; term < row.variables.length; term++) {
      if (row.coefficients[term] < 0) {
        return narrower;
      }
      terms.set(row.variables[term]);
    }
    return narrower.withZero(terms);
  }

  public Restrictions withZero(BitSet variables) {
    BitSet all = (BitSet) zero.clone();
    all.or(variables);
    return new Restrictions(branches, all);
  }

  boolean isZero(int variable) {
    return zero.get(variable);
  }

  /** The greatest value that the branches leave a variable. */
  double upper(int variable, double greatest) {
    double least = isZero(variable) ? 0 : greatest;
    for (Branch branch : branches) {
      MasterRow row = branch.row();
      if (row.variables.length == 1 && row.variables[0] == variable && row.coefficients[0] == 1) {
        least = Math.min(least, branch.upper() - row.constant);
      }
    }
    return least;
  }

  boolean allows(Column column) {
    for (int variable : column.variables) {
      if (zero.get(variable)) {
        return false;
      }
    }
    return true;
  }
}
