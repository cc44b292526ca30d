package org.irpkit.matheuristic.internal.master;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.matheuristic.internal.pricing.DayPrices;

/**
 * Finds subset-row cuts on three customers, after Jepsen, Petersen, Spoorendonk and Pisinger,
 * "Subset-Row Inequalities Applied to the Vehicle-Routing Problem with Time Windows", with the
 * limited memory of Pecin, Pessoa, Poggi and Uchoa. Let P count the routes that visit two of them.
 *
 * <p>On one day they have at most three visits, so {@code P ≤ 1}. Over a window of days in which
 * each needs a visit, they need two routes: {@code visits − P ≥ 2}.
 */
final class SubsetRowSeparation {
  static final String FAMILY = "subset-row";

  // These limits keep labelling quick; they are judgements, not tuned.
  private static final double LEAST_VIOLATION = 0.1;
  private static final int CUTS_PER_ROUND = 20;
  private static final int CUTS_PER_CUSTOMER = 4;
  private static final int MOST_PER_DAY = DayPrices.MOST_SUBSET_ROWS;
  private static final int LONGEST_WINDOW = 4;

  private final ModelIndex index;
  private final LotTable lots;
  private final MasterPoint point;
  private final int[] onDay;
  private final List<Candidate> candidates = new ArrayList<>();

  private record Candidate(
      int first, int last, boolean covers, List<Integer> members, double violation) {}

  SubsetRowSeparation(ModelIndex index, LotTable lots, MasterPoint point, List<MasterRow> present) {
    this.index = index;
    this.lots = lots;
    this.point = point;
    onDay = new int[index.days];
    for (MasterRow row : present) {
      for (SubsetRow subsetRow : row.subsetRows) {
        onDay[subsetRow.day]++;
      }
    }
  }

  List<MasterRow> cuts() {
    for (int first = 0; first < index.days; first++) {
      search(first, first, false);
      for (int last = first + 1; last < Math.min(index.days, first + LONGEST_WINDOW); last++) {
        search(first, last, true);
      }
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.violation()));
    List<MasterRow> cuts = new ArrayList<>();
    int[][] uses = new int[index.days][index.sites];
    for (Candidate candidate : candidates) {
      int[] used = uses[candidate.last()];
      if (cuts.size() < CUTS_PER_ROUND
          && candidate.members().stream().allMatch(member -> used[member] < CUTS_PER_CUSTOMER)
          && IntStream.rangeClosed(candidate.first(), candidate.last())
              .allMatch(day -> onDay[day] < MOST_PER_DAY)) {
        candidate.members().forEach(member -> used[member]++);
        cuts.add(toRow(candidate));
      }
    }
    return cuts;
  }

  private void search(int first, int last, boolean covers) {
    int sites = index.sites;
    List<MasterPoint.Weighted> routes =
        IntStream.rangeClosed(first, last)
            .boxed()
            .flatMap(day -> point.columns(day).stream())
            .toList();
    // By customer: what its visits take off the violation, and its stops on each route.
    double[] spare = new double[sites];
    byte[][] stops = new byte[sites][routes.size()];
    double[] together = new double[sites * sites];
    for (int route = 0; route < routes.size(); route++) {
      int[] path = routes.get(route).column().path;
      double weight = routes.get(route).weight();
      for (int one = 1; one < path.length - 1; one++) {
        stops[path[one]][route]++;
        spare[path[one]] += covers ? weight : 0;
        for (int other = 1; other < path.length - 1; other++) {
          together[path[one] * sites + path[other]] += weight;
        }
      }
    }
    int[] eligible =
        IntStream.range(1, sites)
            .filter(
                site ->
                    covers
                        ? spare[site] < 1.5 && lots.needsVisit(site, first, last)
                        : together[site * sites + site] > 0.3)
            .toArray();
    for (int one = 0; one < eligible.length; one++) {
      int a = eligible[one];
      for (int two = one + 1; two < eligible.length; two++) {
        int b = eligible[two];
        for (int three = two + 1; three < eligible.length && together[a * sites + b] > 0; three++) {
          int c = eligible[three];
          double allowed = covers ? spare[a] + spare[b] + spare[c] - 2 : 1;
          if (together[a * sites + b] + together[a * sites + c] + together[b * sites + c]
              > allowed + LEAST_VIOLATION) {
            double pairs = 0;
            for (int route = 0; route < routes.size(); route++) {
              int count = stops[a][route] + stops[b][route] + stops[c][route];
              pairs += count > 1 ? (count >> 1) * routes.get(route).weight() : 0;
            }
            if (pairs > allowed + LEAST_VIOLATION) {
              candidates.add(new Candidate(first, last, covers, List.of(a, b, c), pairs - allowed));
            }
          }
        }
      }
    }
  }

  private MasterRow toRow(Candidate candidate) {
    boolean[] members = new boolean[index.sites];
    candidate.members().forEach(member -> members[member] = true);
    MasterRow.Builder row = new MasterRow.Builder(index).family(FAMILY);
    boolean[] memory = new boolean[index.sites];
    for (int day = candidate.first(); day <= candidate.last(); day++) {
      point.columns(day).forEach(route -> remember(route.column().path, members, memory));
      row.add(new SubsetRow(day, members, memory));
      onDay[day]++;
      for (int member : candidate.members()) {
        row.add(index.visit[day][member], candidate.covers() ? 1 : 0);
      }
    }
    return row.between(candidate.covers() ? 2 : -1, Double.POSITIVE_INFINITY);
  }

  /** Adds the stops that a route makes between the two members of each pair. */
  private static void remember(int[] path, boolean[] members, boolean[] memory) {
    int opened = -1;
    for (int stop = 0; stop < path.length; stop++) {
      if (members[path[stop]]) {
        for (int between = opened; opened >= 0 && between < stop; between++) {
          memory[path[between]] = true;
        }
        opened = opened >= 0 ? -1 : stop;
      }
    }
  }
}
