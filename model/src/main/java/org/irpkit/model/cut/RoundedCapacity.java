package org.irpkit.model.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.irpkit.model.Deadline;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * Rounded capacity over several days. Take a set {@code S_t} for each day. If, by {@link Lots}, the
 * customers must receive {@code D − slack} on the days on which they are in these sets, and {@code
 * D = (k − 1) Q + r} with {@code 0 < r ≤ Q}, then mixed-integer rounding gives
 *
 * <pre>Σ_t x_t(δ(S_t)) / 2 + slack / r ≥ k.</pre>
 *
 * <p>Separated heuristically by {@link SetSearch}, within six days at a time. It starts from fresh
 * sets, and from those of earlier cuts.
 */
final class RoundedCapacity implements CutFamily {
  /**
   * The units of lots that a unit of slack must bring. The highest admits no slack at the point. A
   * judgement.
   */
  private static final double[] SLACK_PRICES = {1000, 4, 2};

  /** Tabu searches in a round, for each frame and price. A judgement. */
  private static final int SEARCHES_PER_PRICE = 40;

  /** The most that a round adds. A judgement, which keeps the LP small. */
  private static final int CUTS_PER_FRAME = 40;

  /** Sets of earlier rounds that are tried again. A judgement. */
  private static final int REMEMBERED_PER_FRAME = 300;

  /** Cuts that overlap more are taken for the same. A judgement. */
  private static final double GREATEST_OVERLAP = 0.85;

  /** In vehicles. A judgement: a weaker cut hardly moves the bound. */
  private static final double LEAST_VIOLATION = 0.01;

  @Override
  public String name() {
    return "rounded-capacity";
  }

  @Override
  public Separator separatorFor(Formulation model) {
    CutFamilies.requireValid(name(), model);
    return new Rounds(model);
  }

  /** Sets, as each customer's mask of days within the frame that starts on the first day. */
  private record Found(int first, double price, SetSearch.Sets sets) {}

  private static final class Rounds implements Separator {
    private final Formulation model;
    private final int length;
    private final SplittableRandom random = new SplittableRandom(1);

    /** By the first day of their frame, the sets of the latest cuts. */
    private final Map<Integer, List<Found>> memory = new HashMap<>();

    Rounds(Formulation model) {
      this.model = model;
      length = Lots.frameLength(model.instance());
    }

    @Override
    public List<Cut> separate(Assignment point, Deadline deadline) {
      // The frames tile the horizon, at a new offset in each round.
      int days = model.instance().days();
      return IntStream.iterate(
              -random.nextInt(length), first -> first < days, first -> first + length)
          .map(first -> Math.max(0, Math.min(first, days - length)))
          .distinct()
          .takeWhile(first -> !deadline.hasPassed())
          .boxed()
          .flatMap(first -> separate(point, first, deadline).stream())
          .toList();
    }

    private List<Cut> separate(Assignment point, int first, Deadline deadline) {
      SupportGraph[] graphs = new SupportGraph[length];
      Arrays.setAll(graphs, day -> new SupportGraph(model, point, first + day));
      List<Lots> lots =
          IntStream.rangeClosed(1, model.instance().customers())
              .mapToObj(customer -> new Lots(model, point, customer, first))
              .toList();
      List<Found> earlier = memory.computeIfAbsent(first, day -> new ArrayList<>());
      List<Found> violated = new ArrayList<>();
      for (double price : SLACK_PRICES) {
        SetSearch search = new SetSearch(graphs, lots, price, model.loadLimit(), random);
        for (int run = 0; run < SEARCHES_PER_PRICE && !deadline.hasPassed(); run++) {
          SetSearch.Sets sets =
              earlier.isEmpty() || random.nextBoolean()
                  ? search.fromScratch()
                  : search.from(earlier.get(random.nextInt(earlier.size())).sets());
          if (sets.violation() > LEAST_VIOLATION) {
            violated.add(new Found(first, price, sets));
          }
        }
      }
      List<Found> chosen = diverse(violated);
      earlier.addAll(chosen);
      earlier.subList(0, Math.max(0, earlier.size() - REMEMBERED_PER_FRAME)).clear();
      return chosen.stream().map(found -> toCut(found, graphs, lots)).toList();
    }

    /** The most violated, without those that are nearly the same as one before them. */
    private static List<Found> diverse(List<Found> violated) {

      violated.sort(Comparator.comparingDouble(found -> -found.sets().violation()));
      List<Found> chosen = new ArrayList<>();

      for (Found found : violated) {
        if (chosen.size() < CUTS_PER_FRAME
            && chosen.stream()
                .allMatch(other -> other.sets().overlap(found.sets()) < GREATEST_OVERLAP)) {
          chosen.add(found);
        }
      }
      return chosen;
    }

    /** Written as {@code r Σ x(δ(S_t)) / 2 + slack − r k ≥ 0}. */
    private Cut toCut(Found found, SupportGraph[] graphs, List<Lots> lots) {
      int[] masks = found.sets().masks();
      long total = 0;
      for (int customer = 1; customer < masks.length; customer++) {
        lots.get(customer - 1).choose(masks[customer], found.price());
        total += masks[customer] == 0 ? 0 : lots.get(customer - 1).size;
      }
      long vehicles = (total + model.loadLimit() - 1) / model.loadLimit();
      double remainder = (double) (total - (vehicles - 1) * model.loadLimit());
      List<Cut.Border> borders = new ArrayList<>();
      int[] filled = new int[masks.length];
      for (int day = 0; day < length; day++) {
        int bit = 1 << day;
        BitSet set = new BitSet();
        IntStream.range(1, masks.length)
            .filter(customer -> (masks[customer] & bit) != 0)
            .forEach(set::set);
        if (!set.isEmpty()) {
          BitSet whole = graphs[day].filled(set);
          whole.stream().forEach(customer -> filled[customer] |= bit);
          borders.add(new Cut.Border(found.first() + day, whole, remainder / 2));
        }
      }
      Expression.Builder terms = Expression.builder().add(-remainder * (double) vehicles);
      for (int customer = 1; customer < masks.length; customer++) {
        if (masks[customer] != 0) {
          lots.get(customer - 1)
              .addSlack(terms, masks[customer], found.price(), filled[customer], remainder);
        }
      }
      return new Cut(terms.build(), borders);
    }
  }
}
