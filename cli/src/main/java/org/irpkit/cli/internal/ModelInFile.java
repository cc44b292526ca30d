package org.irpkit.cli.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.irpkit.model.internal.CostScale;
import org.irpkit.model.internal.ScaledMip;
import org.irpkit.model.internal.Scaling;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A model as {@code irp export} writes it: in its own units, or with {@code --scaled} in sound
 * ones.
 */
final class ModelInFile {
  /** Any solver copes with an objective so many powers of two from where ours would put it. */
  private static final int HARMLESS_POWERS = 14;

  private final Mip original;
  private final Scaling scaling;
  private final CostScale costs;
  private final @Nullable ScaledMip scaled;

  ModelInFile(Mip original, Scaling scaling, @Nullable Assignment start, boolean inSoundUnits) {
    this.original = original;
    this.scaling = scaling;
    costs = new CostScale(original, scaling, start);
    scaled = inSoundUnits ? ScaledMip.forFile(original, scaling, costs) : null;
  }

  /** To be taken before any cuts are added, so that {@code irp import} finds the same. */
  static Scaling unitsOf(Mip bare) {
    return new Scaling(bare, false);
  }

  Mip mip() {
    return scaled == null ? original : scaled.mip();
  }

  Assignment point(Assignment point) {
    return scaled == null ? point : scaled.scaled(point);
  }

  Assignment original(Assignment inFile) {
    return scaled == null ? inFile : scaled.original(inFile);
  }

  Constraint row(Constraint row) {
    return scaled == null ? row : scaled.scaled(row);
  }

  /** For a model that is written as it is, although it is badly scaled. */
  Optional<String> warning() {
    List<String> faults = new ArrayList<>();
    if (!scaling.isIdentity()) {
      faults.add("quantities, in steps, are too large");
    }
    int powers = Math.getExponent(costs.factor());
    if (powers > HARMLESS_POWERS || powers < -HARMLESS_POWERS / 2) {
      faults.add("costs are too " + (powers > 0 ? "small" : "large"));
    }
    return scaled != null || faults.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the model is badly scaled: its "
                + String.join(", and its ", faults)
                + " for a solver's tolerances, so the solver's answer may be wrong. --scaled writes it in sound units");
  }

  List<String> notes() {
    if (scaled == null) {
      return List.of();
    }
    return List.of(
        "The file's objective is the model's times "
            + text(costs.factor())
            + "."
            + (scaling.isIdentity()
                ? ""
                : " A variable whose name ends in _scaled has the unit that the file's first lines give."));
  }

  /** A line for each variable whose unit has changed, each after a line break. */
  String units() {
    StringBuilder lines = new StringBuilder();
    for (Variable variable : scaled == null ? List.<Variable>of() : original.variables()) {
      String name = ScaledMip.nameInFile(scaling, variable);
      if (!name.equals(variable.name())) {
        lines.append('\n').append(variable).append(" = ").append(text(scaling.origin(variable)));
        lines.append(" + ").append(text(scaling.unit(variable))).append(" * ").append(name);
      }
    }
    return lines.toString();
  }

  private static String text(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
