package org.irpkit.model.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Expressions, and a model's guards. */
class MipTest {
  private final Mip mip = new Mip();
  private final Variable x = mip.addInteger("x", 0, 5);
  private final Variable y = mip.addContinuous("y", 0, 5);

  @Test
  void termsMergeAndConstantsMoveToTheSides() {
    Constraint row = y.times(2).plus(x).plus(3).minus(x).atMost(y.minus(1));
    assertThat(row.terms()).hasToString("1.0 y + 0.0");
    assertThat(row.upper()).isEqualTo(-4);
  }

  @Test
  void aRelaxationIsAnIndependentCopy() {
    mip.addRow("sum", x.plus(y).atMost(4));
    Mip relaxed = mip.relaxation();
    relaxed.addRow("more", y.atLeast(1));
    Assignment half = new Assignment().set(x, 0.5);
    assertThat(mip.firstViolation(half)).contains("x");
    assertThat(relaxed.firstViolation(half)).contains("more");
    assertThat(relaxed.firstViolation(half.set(y, 1))).isEmpty();
    assertThat(mip.rows()).hasSize(1);
  }

  @Test
  void refusesWhatNoSolverCouldRead() {
    assertThatThrownBy(() -> mip.addBinary("x")).hasMessageContaining("already in use");
    assertThatThrownBy(() -> mip.addBinary("two words")).hasMessageContaining("is not a name");
    assertThatThrownBy(() -> mip.addInteger("z", 2, 1)).hasMessageContaining("cannot lie between");
    assertThatThrownBy(() -> x.times(Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> mip.addRow(new Mip().addBinary("x").atMost(1)))
        .hasMessageContaining("another model");
  }
}
