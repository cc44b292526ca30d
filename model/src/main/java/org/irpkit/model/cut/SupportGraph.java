package org.irpkit.model.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Variable;

/**
 * One day of a fractional solution as an undirected graph. Edge {@code e} is the two arcs {@code
 * 2e} and {@code 2e + 1}.
 */
final class SupportGraph {
  /** A smaller value is noise: ten times the LP solvers' tolerance of 10⁻⁷. */
  static final double EPSILON = 1e-6;

  final int sites;

  /** The arcs that leave each site. */
  final int[][] arcs;

  final int[] head;
  final double[] weight;
  final double[] visit;

  /** For a customer that is not visited, the nearest site that is; otherwise the site itself. */
  private final int[] anchor;

  SupportGraph(Formulation model, Assignment point, int day) {
    this(model.instance(), model.legs(day), point, customer -> model.visit(customer, day));
  }

  SupportGraph(Instance instance, List<Leg> legs, Assignment point, IntFunction<Variable> visited) {
    sites = instance.customers() + 1;
    Map<Integer, Double> edges = new TreeMap<>();
    for (Leg leg : legs) {
      double value = point.value(leg.variable());
      if (value > EPSILON) {
        edges.merge(
            Math.min(leg.from(), leg.to()) * sites + Math.max(leg.from(), leg.to()),
            value,
            Double::sum);
      }
    }
    head =
        edges.keySet().stream()
            .flatMapToInt(key -> IntStream.of(key / sites, key % sites))
            .toArray();
    weight =
        edges.values().stream().flatMapToDouble(value -> DoubleStream.of(value, value)).toArray();
    int[] degree = new int[sites];
    Arrays.stream(head).forEach(site -> degree[site]++);
    arcs = Arrays.stream(degree).mapToObj(int[]::new).toArray(int[][]::new);
    for (int arc = 0; arc < head.length; arc++) {
      arcs[head[arc ^ 1]][--degree[head[arc ^ 1]]] = arc;
    }
    visit = new double[sites];
    anchor = new int[sites];
    for (int customer = 1; customer < sites; customer++) {
      visit[customer] = isVisited(customer) ? point.value(visited.apply(customer)) : 0;
      anchor[customer] = isVisited(customer) ? customer : nearestVisited(instance, customer);
    }
  }

  boolean isVisited(int customer) {
    return arcs[customer].length > 0;
  }

  /**
   * The set with the unvisited customers that lie within it. This leaves a cut as violated, and
   * keeps the next solution from crossing the border by a short detour to such a customer.
   */
  BitSet filled(BitSet customers) {
    BitSet filled = new BitSet(sites);
    for (int customer = 1; customer < sites; customer++) {
      if (customers.get(anchor[customer])) {
        filled.set(customer);
      }
    }
    return filled;
  }

  double border(BitSet customers) {
    double total = 0;
    for (int arc = 0; arc < head.length; arc += 2) {
      total += customers.get(head[arc]) != customers.get(head[arc + 1]) ? weight[arc] : 0;
    }
    return total;
  }

  /** The parts of a set that its edges connect, counting only the edges that the filter passes. */
  List<BitSet> components(BitSet customers, IntPredicate usable) {
    List<BitSet> components = new ArrayList<>();
    BitSet left = (BitSet) customers.clone();
    int[] stack = new int[sites];
    for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(0)) {
      BitSet component = new BitSet();
      int size = 0;
      stack[size++] = seed;
      left.clear(seed);
      while (size > 0) {
        int site = stack[--size];
        component.set(site);
        for (int arc : arcs[site]) {
          if (left.get(head[arc]) && usable.test(arc)) {
            left.clear(head[arc]);
            stack[size++] = head[arc];
          }
        }
      }
      components.add(component);
    }
    return components;
  }

  private int nearestVisited(Instance instance, int customer) {
    int nearest = Instance.SUPPLIER;
    double least = instance.distance(customer, nearest);
    for (int other = 1; other < sites; other++) {
      if (isVisited(other) && instance.distance(customer, other) < least) {
        nearest = other;
        least = instance.distance(customer, other);
      }
    }
    return nearest;
  }
}
