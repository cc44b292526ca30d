package org.irpkit.model.cut;

import java.util.List;
import org.irpkit.model.Deadline;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.mip.Assignment;

/** Finds a family's violated cuts. It may remember earlier rounds, and need not be thread-safe. */
@FunctionalInterface
public interface Separator {
  /**
   * Cuts that every plan satisfies and that the point is likely to violate. The loop keeps the most
   * violated. A long search should end when the deadline has passed.
   */
  List<Cut> separate(Assignment point, Deadline deadline);
}
