package org.irpkit.heuristics.internal.flow;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Minimum-cost flow by the primal network simplex method, with block pricing and strongly feasible
 * trees (Ahuja, Magnanti and Orlin, "Network Flows", chapter 11). One object serves many networks,
 * and allocates only when a network is larger than any before.
 *
 * <p>Costs may be negative, but no cycle of unlimited arcs may have a negative cost.
 */
public final class MinCostFlow {
  /** The capacity of an arc without a limit. */
  public static final long UNLIMITED = Long.MAX_VALUE / 2;

  private static final int NONE = -1;

  private int nodes;
  private int arcs;
  private int[] tail = new int[64];
  private int[] head = new int[64];
  private long[] capacity = new long[64];
  private long[] flow = new long[64];
  private double[] cost = new double[64];

  /** By arc: 1 if it is empty, -1 if it is full, 0 if it is in the tree. */
  private byte[] side = new byte[64];

  private long[] supply = new long[64];
  private double[] potential = {};
  private int[] parent = {};
  private int[] parentArc = {};
  private int[] depth = {};
  private int[] firstChild = {};
  private int[] nextSibling = {};
  private int[] previousSibling = {};
  private int cursor;

  /** Starts a new network with so many nodes, no arc and no supply. */
  public void reset(int nodeCount) {
    if (supply.length < nodeCount) {
      supply = new long[2 * nodeCount];
    }
    Arrays.fill(supply, 0, nodeCount, 0);
    nodes = nodeCount;
    arcs = 0;
  }

  /** Adds a node, and returns its number. */
  public int addNode() {
    if (nodes == supply.length) {
      supply = Arrays.copyOf(supply, 2 * nodes);
    }
    supply[nodes] = 0;
    return nodes++;
  }

  /** Adds to a node's supply; a demand is negative. All supplies must sum to zero. */
  public void addSupply(int node, long amount) {
    supply[node] += amount;
  }

  /** Adds an arc, and returns its number. */
  public int addArc(int from, int to, long limit, double unitCost) {
    if (arcs == tail.length) {
      tail = Arrays.copyOf(tail, 2 * arcs);
      head = Arrays.copyOf(head, 2 * arcs);
      capacity = Arrays.copyOf(capacity, 2 * arcs);
      flow = Arrays.copyOf(flow, 2 * arcs);
      cost = Arrays.copyOf(cost, 2 * arcs);
      side = Arrays.copyOf(side, 2 * arcs);
    }
    tail[arcs] = from;
    head[arcs] = to;
    capacity[arcs] = limit;
    cost[arcs] = unitCost;
    return arcs++;
  }

  /** Finds a cheapest flow, and tells whether one meets all supplies and demands. */
  public boolean solve() {
    return solve(() -> false);
  }

  /** As {@link #solve()}, but gives up and returns false once {@code stop} says so. */
  public boolean solve(BooleanSupplier stop) {
    int real = arcs;
    double tolerance = plantTree() * 1e-14;
    int block = Math.max(10, (int) Math.sqrt(real));
    boolean feasible = true;
    int pivots = 0;
    for (int arc = entering(real, block, tolerance);
        arc != NONE && feasible;
        arc = entering(real, block, tolerance)) {
      pivot(arc);
      feasible = (++pivots & 1023) != 0 || !stop.getAsBoolean();
    }
    for (int arc = real; arc < arcs; arc++) {
      feasible &= flow[arc] == 0;
    }
    arcs = real;
    return feasible;
  }

  public long flow(int arc) {
    return flow[arc];
  }

  /** The cost of the flow found. */
  public double totalCost() {
    double total = 0;
    for (int arc = 0; arc < arcs; arc++) {
      total += cost[arc] * (double) flow[arc];
    }
    return total;
  }

  /** A node's dual value: an arc's reduced cost is its cost, plus its tail's, less its head's. */
  public double potential(int node) {
    return potential[node];
  }

  /** Joins every node to an extra root by a dear arc, and returns that arc's cost. */
  private double plantTree() {
    if (parent.length <= nodes) {
      int size = 2 * nodes + 1;
      potential = new double[size];
      parent = new int[size];
      parentArc = new int[size];
      depth = new int[size];
      firstChild = new int[size];
      nextSibling = new int[size];
      previousSibling = new int[size];
    }
    double dearest = 0;
    for (int arc = 0; arc < arcs; arc++) {
      dearest = Math.max(dearest, Math.abs(cost[arc]));
      flow[arc] = 0;
      side[arc] = 1;
    }
    double artificial = (dearest > 0 ? dearest : 1) * (nodes + 1);
    int root = nodes;
    Arrays.fill(firstChild, 0, nodes + 1, NONE);
    parent[root] = NONE;
    depth[root] = 0;
    potential[root] = 0;
    for (int node = 0; node < nodes; node++) {
      boolean source = supply[node] >= 0;
      int arc =
          source ? addArc(node, root, UNLIMITED, 0) : addArc(root, node, UNLIMITED, artificial);
      flow[arc] = Math.abs(supply[node]);
      side[arc] = 0;
      attach(node, root, arc);
      depth[node] = 1;
      potential[node] = cost[arc];
    }
    cursor = 0;
    return artificial;
  }

  /** The most promising arc of the first block that has one. */
  private int entering(int real, int block, double tolerance) {
    double best = -tolerance;
    int chosen = NONE;
    for (int seen = 0; seen < real && chosen == NONE; ) {
      int end = Math.min(real, cursor + block);
      for (int arc = cursor; arc < end; arc++) {
        double gain = side[arc] * (cost[arc] + potential[tail[arc]] - potential[head[arc]]);
        if (gain < best) {
          best = gain;
          chosen = arc;
        }
      }
      seen += end - cursor;
      cursor = end == real ? 0 : end;
    }
    return chosen;
  }

  private void pivot(int arc) {
    int from = side[arc] > 0 ? tail[arc] : head[arc];
    int to = side[arc] > 0 ? head[arc] : tail[arc];
    int apex = commonAncestor(from, to);
    // Of the arcs that block the cycle, the last one after the apex leaves: this prevents cycling.
    long amount = capacity[arc];
    int cut = NONE;
    boolean cutAboveFrom = false;
    for (int node = from; node != apex; node = parent[node]) {
      long slack = slack(parentArc[node], parent[node]);
      if (slack < amount) {
        amount = slack;
        cut = node;
        cutAboveFrom = true;
      }
    }
    for (int node = to; node != apex; node = parent[node]) {
      long slack = slack(parentArc[node], node);
      if (slack <= amount) {
        amount = slack;
        cut = node;
        cutAboveFrom = false;
      }
    }
    if (amount > 0) {
      flow[arc] += side[arc] * amount;
      pushUp(from, apex, -amount);
      pushUp(to, apex, amount);
    }
    if (cut == NONE) {
      side[arc] = (byte) -side[arc];
      return;
    }
    side[parentArc[cut]] = (byte) (flow[parentArc[cut]] == 0 ? 1 : -1);
    side[arc] = 0;
    rehang(cutAboveFrom ? from : to, cutAboveFrom ? to : from, arc, cut);
  }

  private int commonAncestor(int first, int second) {
    int left = first;
    int right = second;
    while (left != right) {
      if (depth[left] > depth[right]) {
        left = parent[left];
      } else {
        right = parent[right];
      }
    }
    return left;
  }

  /** How much more can leave a node along an arc, in either direction of the arc. */
  private long slack(int arc, int node) {
    return tail[arc] == node ? capacity[arc] - flow[arc] : flow[arc];
  }

  private void pushUp(int start, int apex, long amount) {
    for (int node = start; node != apex; node = parent[node]) {
      int arc = parentArc[node];
      flow[arc] += tail[arc] == node ? amount : -amount;
    }
  }

  /** Cuts the subtree under {@code cut}, and hangs it by its node {@code top} from a new parent. */
  private void rehang(int top, int newParent, int arc, int cut) {
    int node = top;
    int above = newParent;
    int link = arc;
    while (above != cut) {
      int formerParent = parent[node];
      int formerArc = parentArc[node];
      detach(node);
      attach(node, above, link);
      above = node;
      link = formerArc;
      node = formerParent;
    }
    node = top;
    while (true) {
      int up = parentArc[node];
      depth[node] = depth[parent[node]] + 1;
      potential[node] = potential[parent[node]] + (head[up] == node ? cost[up] : -cost[up]);
      if (firstChild[node] != NONE) {
        node = firstChild[node];
        continue;
      }
      while (node != top && nextSibling[node] == NONE) {
        node = parent[node];
      }
      if (node == top) {
        return;
      }
      node = nextSibling[node];
    }
  }

  private void attach(int node, int above, int arc) {
    parent[node] = above;
    parentArc[node] = arc;
    previousSibling[node] = NONE;
    nextSibling[node] = firstChild[above];
    if (firstChild[above] != NONE) {
      previousSibling[firstChild[above]] = node;
    }
    firstChild[above] = node;
  }

  private void detach(int node) {
    if (previousSibling[node] == NONE) {
      firstChild[parent[node]] = nextSibling[node];
    } else {
      nextSibling[previousSibling[node]] = nextSibling[node];
    }
    if (nextSibling[node] != NONE) {
      previousSibling[nextSibling[node]] = previousSibling[node];
    }
  }
}
