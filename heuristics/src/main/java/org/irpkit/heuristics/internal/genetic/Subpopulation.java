package org.irpkit.heuristics.internal.genetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The feasible or the infeasible individuals, ranked by cost and contribution to diversity. */
final class Subpopulation {
  private final GeneticSearch.Sizes sizes;
  private final List<Member> members = new ArrayList<>();

  /** An individual with its distances to the others, nearest first. */
  static final class Member {
    final Individual individual;
    private final List<Neighbour> neighbours = new ArrayList<>();
    private double diversity;

    /** The biased fitness; lower is better. */
    double fitness;

    private Member(Individual individual) {
      this.individual = individual;
    }

    private void meet(Member other, double distance) {
      int index = neighbours.size();
      while (index > 0 && neighbours.get(index - 1).distance() > distance) {
        index--;
      }
      neighbours.add(index, new Neighbour(other, distance));
    }

    /** Of two clones, the worse one is redundant. */
    private boolean isRedundant(double penalty) {
      for (Neighbour near : neighbours) {
        if (near.distance() > 0) {
          break;
        }
        if (near.member().individual.penalised(penalty) <= individual.penalised(penalty)) {
          return true;
        }
      }
      return false;
    }
  }

  private record Neighbour(Member member, double distance) {}

  Subpopulation(GeneticSearch.Sizes sizes) {
    this.sizes = sizes;
  }

  int size() {
    return members.size();
  }

  Member get(int index) {
    return members.get(index);
  }

  /** Removes all but so many of the cheapest members. */
  void keepCheapest(int count, double penalty) {
    rank(penalty);
    while (members.size() > count) {
      remove(members.get(members.size() - 1));
    }
    rank(penalty);
  }

  /** Adds an individual, and selects the survivors once a generation is full. */
  void add(Individual individual, double penalty) {
    Member added = new Member(individual);
    for (Member member : members) {
      double distance = individual.distanceTo(member.individual);
      added.meet(member, distance);
      member.meet(added, distance);
    }
    members.add(added);
    rank(penalty);
    if (members.size() >= sizes.population() + sizes.generation()) {
      while (members.size() > sizes.population()) {
        removeWorst(penalty);
        rank(penalty);
      }
    }
  }

  /** Sorts the members by penalised cost, and sets their biased fitness. */
  void rank(double penalty) {
    for (Member member : members) {
      int close = Math.min(sizes.close(), member.neighbours.size());
      member.diversity = 0;
      for (int index = 0; index < close; index++) {
        member.diversity += member.neighbours.get(index).distance();
      }
    }
    members.sort(Comparator.comparingDouble(member -> member.individual.penalised(penalty)));
    List<Member> byDiversity = new ArrayList<>(members);
    byDiversity.sort(Comparator.comparingDouble(member -> -member.diversity));
    double weight = Math.max(0, 1 - (double) sizes.elite() / members.size());
    double step = 1.0 / Math.max(1, members.size() - 1);
    for (int rank = 0; rank < members.size(); rank++) {
      byDiversity.get(rank).fitness = weight * rank * step;
    }
    for (int rank = 0; rank < members.size(); rank++) {
      members.get(rank).fitness += rank * step;
    }
  }

  /** Clones go first, and the cheapest member never. */
  private void removeWorst(double penalty) {
    Member worst =
        Collections.max(
            members.subList(1, members.size()),
            Comparator.comparing((Member member) -> member.isRedundant(penalty))
                .thenComparingDouble(member -> member.fitness));
    remove(worst);
  }

  private void remove(Member gone) {
    members.remove(gone);
    members.forEach(member -> member.neighbours.removeIf(near -> near.member().equals(gone)));
  }
}
