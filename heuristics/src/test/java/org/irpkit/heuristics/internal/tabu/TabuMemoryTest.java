package org.irpkit.heuristics.internal.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;

/**
 * The three hashes against a set of the patterns themselves. A pattern has a bit for each visit.
 */
class TabuMemoryTest {
  private static final int CUSTOMERS = 4;
  private static final int DAYS = 3;
  private static final int PATTERNS = 1 << CUSTOMERS * DAYS;
  private static final FlatInstance PROBLEM =
      new FlatInstance(TinyInstances.random(1, CUSTOMERS, DAYS, true));

  @Test
  void itForbidsThePatternsItWasToldFromWhereverTheyAreReached() {
    TabuMemory memory = new TabuMemory(PROBLEM, 100_000_000);
    Random random = new Random(1);
    Set<Integer> told = new HashSet<>();
    for (int count = 0; count < 20; count++) {
      int from = random.nextInt(PATTERNS);
      int to = random.nextInt(PATTERNS);
      memory.moveTo(solution(from));
      memory.forbid(changes(from, to));
      told.add(to);
    }
    int here = random.nextInt(PATTERNS);
    memory.moveTo(solution(here));
    assertThat(IntStream.range(0, PATTERNS).filter(there -> memory.forbids(changes(here, there))))
        .containsExactlyInAnyOrderElementsOf(told);
  }

  @Test
  void aMoveIsARemovalAndAnAddition() {
    TabuMemory memory = new TabuMemory(PROBLEM, 1000);
    memory.moveTo(solution(1));
    memory.forbid(List.of(new Change(1, 0, 2, 0, 0)));
    assertThat(memory.forbids(List.of())).isFalse();
    memory.moveTo(solution(1 << 2 * CUSTOMERS));
    assertThat(memory.forbids(List.of())).isTrue();
  }

  private static List<Change> changes(int from, int to) {
    List<Change> changes = new ArrayList<>();
    for (int bit = 0; bit < CUSTOMERS * DAYS; bit++) {
      boolean before = (from >> bit & 1) == 1;
      int day = bit / CUSTOMERS;
      if (before != ((to >> bit & 1) == 1)) {
        changes.add(
            new Change(
                1 + bit % CUSTOMERS, before ? day : Change.NONE, before ? Change.NONE : day, 0, 0));
      }
    }
    return changes;
  }

  private static Solution solution(int pattern) {
    Solution solution = new Solution(PROBLEM);
    changes(0, pattern).forEach(change -> change.applyTo(solution));
    return solution;
  }
}
