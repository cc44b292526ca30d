package org.irpkit.matheuristic.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.irpkit.matheuristic.internal.master.Master;
import org.irpkit.matheuristic.internal.master.MasterRow;
import org.irpkit.matheuristic.internal.master.MasterStart;
import org.irpkit.matheuristic.internal.master.Restrictions;
import org.irpkit.matheuristic.internal.master.Workers;
import org.irpkit.model.Deadline;
import org.irpkit.model.formulation.Cut;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on one master, the least bound first, with a warm LP for each thread. Until
 * there is a plan it dives. A node whose LP fails is given up, and its bound caps the tree's.
 */
public final class Tree implements AutoCloseable {
  /** Beyond so many waiting nodes, children share an ancestor's LP. One takes about 200 kB. */
  private static final int MOST_SNAPSHOTS = 6000;

  private final Master master;
  private final Plugins plugins;
  private final Proof proof;
  private final Workers workers;
  private final PseudoCosts pseudoCosts = new PseudoCosts();
  private final List<NodeSolver> solvers = new ArrayList<>();
  private final OpenNodes leaves;
  private final AtomicLong nodes = new AtomicLong();
  private volatile boolean broken;

  public Tree(Master master, Plugins plugins, Proof proof, Workers workers) {
    this.master = master;
    this.plugins = plugins;
    this.proof = proof;
    this.workers = workers;
    // The order in which threads finish would change the tree.
    leaves = new OpenNodes(threads());
  }

  private int threads() {
    return proof.deadline.budget().hasIterationLimit() ? 1 : workers.threads();
  }

  public String name() {
    return master.name();
  }

  /**
   * Prices and cuts the root, and plants the tree on it.
   *
   * @param cuts valid cuts to start with, by family
   * @param toTheEnd whether the LP must be optimal, and not only its bound near to that
   */
  public Root solveRoot(Map<String, List<Cut>> cuts, boolean toTheEnd, Deadline deadline) {
    NodeSolver solver = newSolver();
    solvers.add(solver);
    Root root = new Root(master, proof);
    List<MasterRow> rows = new ArrayList<>();
    cuts.forEach((family, some) -> some.forEach(cut -> rows.add(master.cutRow(cut, family))));
    MasterStart start = null;
    if (master.pricesRoutes()) {
      ProximalRoot first = new ProximalRoot(master, plugins.families(), proof, root);
      first.separation.pool(rows);
      start = first.run(deadline);
      solver.separation.pool(first.separation.pooled());
      if (start == null) {
        return root;
      }
    } else {
      solver.lp.addRows(rows);
    }
    if (solver.solveRoot(start, root, toTheEnd, deadline) == Ending.OPEN) {
      leaves.add(
          new Node(
              Restrictions.NONE,
              solver.lp.snapshot(),
              root.bound(),
              null,
              Double.POSITIVE_INFINITY));
    }
    return root;
  }

  /** Whether no node is left that could raise the bound. */
  public boolean isExhausted() {
    return leaves.isExhausted();
  }

  public long nodes() {
    return nodes.get();
  }

  /** Solves nodes until the proof is over, none is left, or a pause is wanted between two. */
  public void grow(BooleanSupplier pause) {
    while (solvers.size() < threads()) {
      solvers.add(newSolver());
      solvers.get(solvers.size() - 1).separation.pool(solvers.get(0).separation.pooled());
    }
    BooleanSupplier stop = () -> broken || proof.isOver() || pause.getAsBoolean();
    workers.map(
        solvers.size(),
        thread -> {
          try {
            for (Node node = leaves.take(thread, stop); node != null; ) {
              Node child = solve(thread, node);
              node = child == null ? leaves.take(thread, stop) : child;
            }
          } catch (RuntimeException | Error failure) {
            broken = true;
            throw failure;
          }
          return thread;
        });
  }

  /** Returns the child to dive into, if the thread goes on with one. */
  private @Nullable Node solve(int thread, Node node) {
    NodeSolver solver = solvers.get(thread);
    Ending ending =
        node.bound() >= proof.cutoff()
            ? Ending.CLOSED
            : solver.solve(node, bound -> raise(thread, bound), proof.deadline);
    Node next = null;
    if (ending == Ending.OPEN) {
      List<Node> children = solver.split(node, leaves.size() < MOST_SNAPSHOTS, proof.deadline);
      leaves.add(children.get(0));
      if (proof.hasPlan() || proof.isOver()) {
        leaves.add(children.get(1));
        leaves.release(thread);
      } else {
        next = children.get(1);
      }
    } else {
      leaves.finish(thread);
    }
    proof.raise(leaves.bound(), master.name());
    if (node.bound() < proof.cutoff()) {
      nodes.incrementAndGet();
      proof.countIterations(1);
    }
    return next;
  }

  private void raise(int thread, double bound) {
    leaves.hold(thread, bound);
    proof.raise(leaves.bound(), master.name());
  }

  private NodeSolver newSolver() {
    return new NodeSolver(master, plugins, pseudoCosts, proof);
  }

  @Override
  public void close() {
    solvers.forEach(NodeSolver::close);
  }
}
