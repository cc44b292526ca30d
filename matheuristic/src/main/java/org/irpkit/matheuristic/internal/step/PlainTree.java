package org.irpkit.matheuristic.internal.step;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on a solver's LP, with no presolve to speak of and no cuts or heuristics of its
 * own. On a small, tight model HiGHS spends nine tenths of its time on those, and it cannot take a
 * row during a solve. The tree dives, and then goes on from the node with the lowest bound. It
 * looks for solutions, and proves nothing.
 */
public final class PlainTree {
  /** A value this close to a whole number is whole; solvers use about the same. */
  private static final double WHOLE = 1e-6;

  private final Mip mip;
  private final ReducedProgram program;
  private final Guide guide;
  private final Deadline deadline;
  private final List<Variable> integers;
  private final Queue<Subproblem> open =
      new PriorityQueue<>(Comparator.comparingDouble(Subproblem::bound));
  private @Nullable Subproblem imposed;
  private long solves;

  /** What the tree asks of its user. */
  public interface Guide {
    /** Nodes whose LP is not below this are dropped. */
    double cutoff();

    /** The tree branches on the greatest product of this and the distance from a whole number. */
    double weight(Variable variable);

    /** The share of the way from the lowest open bound to the cutoff at which a dive is left. */
    double diveLimit();

    /** Whether a dive first rounds a variable up. */
    boolean roundsUp(Variable variable, double value);

    /**
     * Sees each LP optimum below the cutoff, and answers with rows that hold in every node. The
     * node is solved again if there are any.
     *
     * @param whole whether the point is a solution of the MIP
     */
    List<Constraint> inspect(Assignment point, boolean whole, int depth);
  }

  /** Its parent's bounds, and one more. The root has none. */
  private record Subproblem(
      double bound,
      int depth,
      @Nullable Subproblem parent,
      Variable variable,
      double least,
      double most) {}

  private PlainTree(Mip mip, LinearProgram program, Guide guide, Deadline deadline) {
    this.mip = mip;
    this.program = new ReducedProgram(mip, program);
    this.guide = guide;
    this.deadline = deadline;
    integers = this.program.integers();
  }

  /**
   * Searches a model that has a solution until no node is left or the budget is spent.
   *
   * @param deadline whose iterations are LP solves
   * @return false if the solver has no linear programs
   */
  public static boolean search(MipSolver solver, Mip mip, Guide guide, Deadline deadline) {
    LinearProgram program;
    try {
      program = solver.newLinearProgram();
    } catch (UnsupportedOperationException none) {
      return false;
    }
    try (program) {
      new PlainTree(mip, program, guide, deadline).search();
    }
    return true;
  }

  private void search() {
    Subproblem node = expand(null);
    while (node != null && !deadline.isSpent(solves)) {
      node = node.bound() < guide.cutoff() ? expand(node) : open.poll();
    }
  }

  /** Solves a node, or the root for null, and returns the next. */
  private @Nullable Subproblem expand(@Nullable Subproblem node) {
    impose(node);
    int depth = node == null ? 0 : node.depth();
    while (!deadline.isSpent(solves++)) {
      Optional<Assignment> point =
          program.solve(deadline).filter(found -> found.value(mip.objective()) < guide.cutoff());
      if (point.isEmpty()) {
        break;
      }
      Variable variable = mostFractional(point.get());
      List<Constraint> rows = guide.inspect(point.get(), variable == null, depth);
      if (rows.isEmpty()) {
        return variable == null ? open.poll() : branch(node, depth + 1, variable, point.get());
      }
      rows.forEach(program::add);
    }
    return open.poll();
  }

  private Subproblem branch(
      @Nullable Subproblem parent, int depth, Variable variable, Assignment point) {
    double bound = point.value(mip.objective());
    double value = point.value(variable);
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    for (Subproblem above = parent; above != null; above = above.parent()) {
      if (above.variable().equals(variable)) {
        least = Math.max(least, above.least());
        most = Math.min(most, above.most());
      }
    }
    Subproblem down = new Subproblem(bound, depth, parent, variable, least, Math.floor(value));
    Subproblem up = new Subproblem(bound, depth, parent, variable, Math.ceil(value), most);
    boolean upFirst = guide.roundsUp(variable, value);
    open.add(upFirst ? down : up);
    Subproblem next = upFirst ? up : down;
    double lowest = open.element().bound();
    if (bound <= lowest + guide.diveLimit() * (guide.cutoff() - lowest)) {
      return next;
    }
    open.add(next);
    return open.remove();
  }

  private void impose(@Nullable Subproblem node) {
    if (node != null && imposed != null && !isChild(node, imposed)) {
      for (Subproblem old = imposed; old != null; old = old.parent()) {
        program.confine(old.variable(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      }
      confineFromRoot(node.parent());
    }
    if (node != null) {
      program.confine(node.variable(), node.least(), node.most());
    }
    imposed = node;
  }

  private void confineFromRoot(@Nullable Subproblem last) {
    Subproblem[] path = new Subproblem[last == null ? 0 : last.depth()];
    for (Subproblem node = last; node != null; node = node.parent()) {
      path[node.depth() - 1] = node;
    }
    for (Subproblem node : path) {
      program.confine(node.variable(), node.least(), node.most());
    }
  }

  @SuppressWarnings("ReferenceEquality") // A record's equals would walk up to the root.
  private static boolean isChild(Subproblem node, Subproblem parent) {
    return node.parent() == parent;
  }

  private @Nullable Variable mostFractional(Assignment point) {
    Variable chosen = null;
    double greatest = 0;
    for (Variable variable : integers) {
      double value = point.value(variable);
      double distance = Math.abs(value - Math.rint(value));
      if (distance > WHOLE && distance * guide.weight(variable) > greatest) {
        greatest = distance * guide.weight(variable);
        chosen = variable;
      }
    }
    return chosen;
  }
}
