package org.irpkit.matheuristic.internal.master;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import org.irpkit.matheuristic.internal.pricing.Effort;
import org.irpkit.model.Deadline;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * An LP relaxation of a two-index model whose columns are priced in. It is all that the tree knows
 * of a formulation. Safe for several threads.
 */
public interface Master {
  /**
   * What pricing found.
   *
   * @param value the Lagrangian value that it saw, which is a bound only if it is exact
   * @param leaders the columns that make up that value, each with its weight
   * @param work roughly in nanoseconds, but counted and not timed, so that runs repeat
   */
  record Priced(
      List<Column> columns,
      List<MasterPoint.Weighted> leaders,
      double value,
      boolean exact,
      long work) {}

  /** The name as {@code --formulation} spells it. */
  String name();

  ModelIndex index();

  /** The number of variables in which columns and rows are stated. */
  int variables();

  /** The rows that are always in the LP. */
  List<MasterRow> rows();

  List<Column> firstColumns();

  /** How many priced columns beyond the basis are worth their place in an LP. */
  int spareColumns();

  LinearCosts costs(Expression objective);

  MasterRow cutRow(Cut cut, String family);

  /** The one row that stands for a sum in all branches on it. */
  MasterRow branchRow(Expression sum);

  /** All of the model's variables at a point. */
  Assignment assignment(MasterPoint point);

  /** Whether pricing has lesser efforts, and its duals need smoothing. */
  boolean pricesRoutes();

  /**
   * Looks for columns that pay.
   *
   * @param near columns in use, around which more may be found, the most promising first
   */
  Priced price(
      ReducedCosts costs, Restrictions node, Effort effort, List<Column> near, Deadline deadline);

  /** Whether pricing could give the column now. */
  boolean admits(Column column);

  /** Narrows pricing so that some columns of the point are no longer admitted, if it can. */
  boolean narrow(MasterPoint point, int mostNeighbours);

  /** Cuts that this master alone has, or needs. */
  List<MasterRow> ownCuts(MasterPoint point, List<MasterRow> present, boolean costly);

  /**
   * The variables that cannot be positive unless the Lagrangian value rises by too much.
   *
   * @param tooMuch tests a rise
   */
  BitSet hopeless(
      ReducedCosts costs, Restrictions node, DoublePredicate tooMuch, Deadline deadline);
}
