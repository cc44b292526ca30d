package org.irpkit.model.mip;

import java.util.List;
import org.irpkit.model.Deadline;

/**
 * Rows that a solver asks for as it needs them. Both methods may return rows that the point obeys,
 * which are ignored. Calls come one at a time, perhaps on the solver's thread, and never after the
 * solve has returned. An exception ends the solve, and reaches its caller.
 */
@FunctionalInterface
public interface RowGenerator {
  /**
   * Rows that belong to the model, but are too many to list. The point has whole integers and obeys
   * the listed rows. It counts as a solution only if it violates none of those returned.
   */
  List<Constraint> lazyRows(Assignment whole);

  /**
   * Rows that every solution obeys anyway, and that an LP's solution may violate. The solver is
   * free to drop them.
   *
   * @param depth that of the LP's node in the search tree; 0 at the root
   */
  default List<Constraint> userCuts(Assignment point, int depth, Deadline deadline) {
    return List.of();
  }

  /**
   * Whether the rows of {@link Mip#declareSymmetryRows} may stay, because the lazy rows as a whole
   * treat the like things alike. Otherwise the solve goes without them.
   */
  default boolean keepsSymmetry() {
    return false;
  }
}
