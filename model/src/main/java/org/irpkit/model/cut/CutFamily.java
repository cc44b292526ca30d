package org.irpkit.model.cut;

import org.irpkit.model.formulation.Formulation;

/**
 * A named family of valid inequalities. It keeps no state. For a family that can be listed, use
 * {@link Inequalities}.
 */
public interface CutFamily {
  /** The name as {@code --cuts} spells it. */
  String name();

  /** A separator for one cutting-plane loop on the given model. */
  Separator separatorFor(Formulation model);
}
