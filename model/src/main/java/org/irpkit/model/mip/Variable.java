package org.irpkit.model.mip;

/** A column of a {@link Mip} and of that model's copies. The model holds its bounds and domain. */
public final class Variable extends Expression {
  private final int index;
  private final String name;

  Variable(int index, String name) {
    this.index = index;
    this.name = name;
  }

  /** The position in {@link Mip#variables()}. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public Variable variable(int term) {
    return this;
  }

  @Override
  public double coefficient(int term) {
    return 1;
  }

  @Override
  public double constant() {
    return 0;
  }

  @Override
  public String toString() {
    return name;
  }
}
