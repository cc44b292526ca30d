package org.irpkit.model.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.internal.CumulativeNeed;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * What one customer must receive on chosen days, at a fractional point.
 *
 * <p>Number the units in the order of their delivery. A unit cannot come before the day on which it
 * fits in the tank, and is due on the day it is consumed. Units with the same two days form a lot.
 * For any lots and any days M, {@code q(M) + slack ≥ size of the lots}, where the slack covers what
 * comes on other days: by the visits on those days, by shortages, by the stock before M's first
 * day, or by the room left after its last. With no slack this is the least delivery in a window;
 * with it, it includes the (l, S) rows of lot sizing and their mirror image.
 *
 * <p>Days are given as a mask within a frame of at most {@link #FRAME} days.
 */
final class Lots {
  /** The benchmarks' longest horizon. The work doubles with each day more. */
  static final int FRAME = 6;

  private static final int BY_STOCK = 1;
  private static final int BY_ROOM = 2;

  private final Formulation model;
  private final int customer;
  private final int first;
  private final List<Lot> lots = new ArrayList<>();

  /** By mask, the point's visits. */
  private final double[] visits;

  /** By day of the frame, the two slacks and their values at the point. */
  private final Expression[] stock;

  private final Expression[] room;
  private final double[] stockValue;
  private final double[] roomValue;

  /** The result of {@link #choose}: the size of the lots, and the slack at the point. */
  long size;

  double slack;
  private int cover;

  /**
   * @param due the number of days, for units that need never come
   * @param window the days from release to due that lie in the frame
   * @param before the point's visits on its days before the frame
   * @param shortage the point's shortage on the due day; negative if the lot cannot go short
   */
  private record Lot(
      long size, int release, int due, int window, double before, double after, double shortage) {}

  Lots(Formulation model, Assignment point, int customer, int first) {
    this.model = model;
    this.customer = customer;
    this.first = first;
    CumulativeNeed needs = new CumulativeNeed(model.instance(), customer);
    int length = frameLength(model.instance());
    visits = new double[1 << length];
    for (int mask = 1; mask < visits.length; mask++) {
      visits[mask] =
          visits[mask & (mask - 1)]
              + point.value(model.visit(customer, first + Integer.numberOfTrailingZeros(mask)));
    }
    stock = new Expression[length];
    room = new Expression[length];
    for (int day = first; day < first + length; day++) {
      long kept = model.instance().minimumLevel(customer) + Math.max(0, -needs.due(day - 1));
      stock[day - first] =
          day == 0 ? Expression.of(0) : model.level(customer, day - 1).minus((double) kept);
      room[day - first] =
          Expression.of((double) model.instance().maximumLevel(customer))
              .minus(model.levelAfterDelivery(customer, day));
    }
    stockValue = Arrays.stream(stock).mapToDouble(point::value).toArray();
    roomValue = Arrays.stream(room).mapToDouble(point::value).toArray();
    findLots(needs, point, first + length - 1);
  }

  static int frameLength(Instance instance) {
    return Math.min(FRAME, instance.days());
  }

  /** Chooses the lots and the kind of slack that maximise {@code size − price × slack}. */
  void choose(int mask, double price) {
    long bestSize = 0;
    double bestSlack = 0;
    int bestCover = -1;
    for (int kind = 0; kind <= (mask == 0 ? 0 : BY_STOCK | BY_ROOM); kind++) {
      long total = 0;
      double sum =
          ((kind & BY_STOCK) == 0 ? 0 : stockValue[firstOf(mask)])
              + ((kind & BY_ROOM) == 0 ? 0 : roomValue[lastOf(mask)]);
      for (Lot lot : lots) {
        double own = slackOf(lot, mask, kind);
        if (price * own < lot.size() * (1 - 1e-6)) {
          total += lot.size();
          sum += own;
        }
      }
      if ((double) total - price * sum > (double) bestSize - price * bestSlack + 1e-4) {
        bestSize = total;
        bestSlack = sum;
        bestCover = kind;
      }
    }
    size = bestSize;
    slack = bestSlack;
    cover = bestCover;
  }

  /**
   * Adds the slack of the best choice to a sum, and returns the size of its lots.
   *
   * @param free further days that count as chosen
   * @param cap the greatest coefficient that a visit needs
   */
  long addSlack(Expression.Builder sum, int mask, double price, int free, double cap) {
    choose(mask, price);
    if (cover < 0) {
      return 0;
    }
    if ((cover & BY_STOCK) != 0) {
      sum.add(stock[firstOf(mask)]);
    }
    if ((cover & BY_ROOM) != 0) {
      sum.add(room[lastOf(mask)]);
    }
    int from = (cover & BY_STOCK) == 0 ? 0 : first + firstOf(mask);
    int to = (cover & BY_ROOM) == 0 ? model.instance().days() - 1 : first + lastOf(mask);
    Map<Integer, Long> onDay = new TreeMap<>();
    Set<Integer> shortDays = new TreeSet<>();
    for (Lot lot : lots) {
      if (price * slackOf(lot, mask, cover) < lot.size() * (1 - 1e-6)) {
        for (int day = Math.max(from, lot.release()); day <= Math.min(to, lot.due()); day++) {
          onDay.merge(day, lot.size(), Long::sum);
        }
        if (paysShortage(lot, mask, cover)) {
          shortDays.add(lot.due());
        }
      }
    }
    onDay.forEach(
        (day, amount) -> {
          if (day < first || day >= first + FRAME || ((mask | free) >> (day - first) & 1) == 0) {
            sum.add(
                Math.min(cap, (double) Math.min(amount, model.deliveryLimit(customer, day))),
                model.visit(customer, day));
          }
        });
    shortDays.forEach(day -> sum.add(model.shortage(customer, day)));
    return size;
  }

  /** The slack that a lot adds at the point; infinite if this kind of slack cannot cover it. */
  private double slackOf(Lot lot, int mask, int kind) {
    int others = lot.window() & ~mask;
    double outside = 0;
    if ((kind & BY_STOCK) == 0) {
      outside += lot.before();
    } else if (lot.due() < first + firstOf(mask)) {
      return Double.POSITIVE_INFINITY;
    } else {
      others &= -1 << firstOf(mask);
    }
    if ((kind & BY_ROOM) == 0) {
      outside += lot.after();
    } else if (lot.release() > first + lastOf(mask)) {
      return Double.POSITIVE_INFINITY;
    } else {
      others &= (1 << lastOf(mask)) - 1;
    }
    return lot.size() * (outside + visits[others])
        + (paysShortage(lot, mask, kind) ? lot.shortage() : 0);
  }

  private boolean paysShortage(Lot lot, int mask, int kind) {
    return lot.shortage() >= 0 && ((kind & BY_ROOM) == 0 || lot.due() < first + lastOf(mask));
  }

  private void findLots(CumulativeNeed needs, Assignment point, int last) {
    int days = model.instance().days();
    long position = first == 0 ? 0 : Math.max(0, needs.due(first - 1));
    int release = 0;
    int due = 0;
    while (position < needs.room(last)) {
      while (needs.room(release) <= position) {
        release++;
      }
      while (due < days && needs.dueWithEnding(due) <= position) {
        due++;
      }
      boolean demand = due < days && position < needs.due(due);
      long end =
          Math.min(
              needs.room(release),
              due == days ? Long.MAX_VALUE : demand ? needs.due(due) : needs.dueWithEnding(due));
      int window = 0;
      for (int day = Math.max(first, release); day <= Math.min(last, due); day++) {
        window |= 1 << (day - first);
      }
      double before = visitsAt(point, release, Math.min(first - 1, due));
      double after = due == days ? Double.POSITIVE_INFINITY : visitsAt(point, last + 1, due);
      double shortage = demand ? Math.max(0, point.value(model.shortage(customer, due))) : -1;
      lots.add(new Lot(end - position, release, due, window, before, after, shortage));
      position = end;
    }
  }

  private double visitsAt(Assignment point, int from, int to) {
    return IntStream.rangeClosed(from, to)
        .mapToDouble(day -> point.value(model.visit(customer, day)))
        .sum();
  }

  private static int firstOf(int mask) {
    return Integer.numberOfTrailingZeros(mask);
  }

  private static int lastOf(int mask) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(mask);
  }
}
