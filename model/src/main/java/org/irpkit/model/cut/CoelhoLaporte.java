package org.irpkit.model.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.Shortage;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.internal.CumulativeNeed;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Expression;

/**
 * Coelho and Laporte's rows on a customer's visits within a window of days, as (14) and (15) in
 * Vadseth, Andersson and Stålhane, "An iterative matheuristic for the inventory routing problem".
 * They are adapted to minimum and ending levels, and where shortage is allowed it stands in for
 * visits. Windows span up to 12 days, so there are O(n T) rows.
 */
public final class CoelhoLaporte {
  /**
   * In days. A judgement: twice the benchmarks' horizon, and it keeps the rows linear in the days.
   */
  private static final int LONGEST_WINDOW = 12;

  private CoelhoLaporte() {}

  /** Both kinds of row, under the name {@code coelho-laporte}. */
  public static Inequalities all() {
    return new Inequalities(
        "coelho-laporte",
        model ->
            Stream.of(minimumVisits(), stockOrVisits())
                .flatMap(kind -> kind.rows().apply(model).stream())
                .toList());
  }

  /** A window needs enough visits for what even a full tank before it cannot cover. */
  public static Inequalities minimumVisits() {
    return new Inequalities("minimum-visits", model -> rows(model, CoelhoLaporte::minimumVisits));
  }

  /** A window's demand comes from the stock before it, or from visits. */
  public static Inequalities stockOrVisits() {
    return new Inequalities("stock-or-visits", model -> rows(model, CoelhoLaporte::stockOrVisits));
  }

  private static Optional<Constraint> minimumVisits(Window window) {
    long need = window.needs.dueWithEnding(window.last) - window.needs.greatest(window.first - 1);
    if (need <= 0) {
      return Optional.empty();
    }
    if (window.model.instance().variant().shortage() != Shortage.FORBIDDEN) {
      return Optional.of(window.cover(need).atLeast((double) need));
    }
    long largest =
        Math.max(
            1,
            window
                .days()
                .mapToLong(day -> window.model.deliveryLimit(window.customer, day))
                .max()
                .orElseThrow());
    Expression visits =
        Expression.sum(
            window.first, window.last + 1, day -> window.model.visit(window.customer, day));
    long needed = (need + largest - 1) / largest;
    return Optional.of(visits.atLeast((double) needed));
  }

  private static Optional<Constraint> stockOrVisits(Window window) {
    long demand = window.needs.dueWithEnding(window.last) - window.needs.due(window.first - 1);
    // The initial stock is known, so the other kind of row is the stronger for the first day.
    if (window.first == 0 || demand == 0) {
      return Optional.empty();
    }
    Expression spare =
        window
            .model
            .level(window.customer, window.first - 1)
            .minus((double) window.model.instance().minimumLevel(window.customer));
    return Optional.of(window.cover(demand).plus(spare).atLeast((double) demand));
  }

  private static List<Constraint> rows(
      Formulation model, Function<Window, Optional<Constraint>> row) {
    CutFamilies.requireValid("coelho-laporte", model);
    Instance instance = model.instance();
    List<Constraint> rows = new ArrayList<>();
    for (int customer = 1; customer <= instance.customers(); customer++) {
      CumulativeNeed needs = new CumulativeNeed(instance, customer);
      for (int first = 0; first < instance.days(); first++) {
        for (int last = first; last < Math.min(instance.days(), first + LONGEST_WINDOW); last++) {
          row.apply(new Window(model, needs, customer, first, last)).ifPresent(rows::add);
        }
      }
    }
    return rows;
  }

  private record Window(
      Formulation model, CumulativeNeed needs, int customer, int first, int last) {
    IntStream days() {
      return IntStream.rangeClosed(first, last);
    }

    /** What the window's visits and shortages can contribute to an amount. */
    Expression cover(long amount) {
      boolean lost = model.instance().variant().shortage() == Shortage.LOST_SALES;
      Expression.Builder cover = Expression.builder();
      for (int day = first; day <= last; day++) {
        cover.add(
            (double) Math.min(amount, model.deliveryLimit(customer, day)),
            model.visit(customer, day));
        if (lost || day == last) {
          cover.add(model.shortage(customer, day));
        }
      }
      return cover.build();
    }
  }
}
