package org.irpkit.heuristics.internal.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Survivor selection. A word's letters stand for the customers' days, and a cost names its owner.
 */
class SubpopulationTest {
  @Test
  void nobodyGoesUntilAGenerationIsFull() {
    Subpopulation members = members(2, 2, 4);
    add(members, 3, "aa");
    add(members, 1, "bb");
    add(members, 4, "cc");
    assertThat(costs(members)).containsExactly(1.0, 3.0, 4.0);
    add(members, 2, "dd");
    assertThat(costs(members)).containsExactly(1.0, 2.0);
  }

  @Test
  void theDearerOfTwoClonesGoesBeforeAWorseStranger() {
    Subpopulation members = members(2, 1, 3);
    add(members, 2, "aa");
    add(members, 1, "aa");
    add(members, 99, "bb");
    assertThat(costs(members)).containsExactly(1.0, 99.0);
  }

  @Test
  void aDistantMemberOutlivesACheaperOneUnlessAllAreElite() {
    for (int elite : new int[] {1, 5}) {
      Subpopulation members = members(4, 1, elite);
      add(members, 1, "aaaaaa");
      add(members, 2, "aaaabb");
      add(members, 3, "bbaaaa");
      add(members, 4, "aaaaab");
      add(members, 5, "cccccc");
      assertThat(costs(members)).containsExactly(1.0, 2.0, 3.0, elite == 1 ? 5.0 : 4.0);
    }
  }

  @Test
  void aRestartKeepsTheCheapestAtThePenaltyOfTheMoment() {
    Subpopulation members = members(5, 5, 1);
    members.add(new Individual(new int[0][][], new long[0][], new long[] {7}, 1, 1, 3), 0);
    add(members, 5, "a");
    add(members, 6, "b");
    members.keepCheapest(2, 10);
    assertThat(costs(members)).containsExactly(5.0, 6.0);
  }

  private static Subpopulation members(int population, int generation, int elite) {
    return new Subpopulation(
        new GeneticSearch.Sizes(population, generation, elite, 2, 0.2, 100, 0));
  }

  private static void add(Subpopulation members, double cost, String traits) {
    members.add(
        new Individual(
            new int[0][][], new long[0][], traits.chars().asLongStream().toArray(), cost, 1, 0),
        1);
  }

  private static List<Double> costs(Subpopulation members) {
    return IntStream.range(0, members.size())
        .mapToObj(at -> members.get(at).individual.cost)
        .toList();
  }
}
