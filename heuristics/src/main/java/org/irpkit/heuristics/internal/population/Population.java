package org.irpkit.heuristics.internal.population;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.heuristics.internal.state.Dice;

/** The members, best first. One that is close to a better one gives way before all others. */
final class Population {
  private final List<Member> members = new ArrayList<>();

  /** Adds a member, and then thins the population to a size. */
  void add(Member member, int size, double closeness) {
    members.add(member);
    members.sort(Member.BEST_FIRST);
    while (members.size() > size) {
      members.remove(victim(closeness));
    }
  }

  private int victim(double closeness) {
    int victim = members.size() - 1;
    double nearest = closeness;
    for (int worse = members.size() - 1; worse > 0; worse--) {
      for (int better = 0; better < worse; better++) {
        double distance = members.get(worse).visitDays().distance(members.get(better).visitDays());
        if (distance < nearest) {
          nearest = distance;
          victim = worse;
        }
      }
    }
    return victim;
  }

  Member best() {
    return members.get(0);
  }

  /** The better of two random members. */
  Member tournament(Dice dice) {
    return members.get(Math.min(dice.below(members.size()), dice.below(members.size())));
  }

  /** A random member, other than the given one if there is another. */
  Member mateFor(Member member, Dice dice) {
    int index = dice.below(members.size());
    return members.get(index).equals(member)
        ? members.get((index + 1) % members.size())
        : members.get(index);
  }
}
