package org.irpkit.model.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.irpkit.model.Instance;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * Rows on one customer's schedule: each lot of its demand comes on a day on which it is visited and
 * the lot fits; see {@link Lots}. Separated by trying every set of days within each six. Takes O(n
 * T).
 */
final class LotSizing implements CutFamily {
  @Override
  public String name() {
    return "lot-sizing";
  }

  @Override
  public Separator separatorFor(Formulation model) {
    CutFamilies.requireValid(name(), model);
    Instance instance = model.instance();
    int length = Lots.frameLength(instance);
    return (point, deadline) -> {
      List<Cut> cuts = new ArrayList<>();
      for (int customer = 1;
          customer <= instance.customers() && !deadline.hasPassed();
          customer++) {
        // Frames overlap by half, and the last ends with the horizon.
        for (int first = 0;
            first < instance.days() - length + Lots.FRAME / 2;
            first += Lots.FRAME / 2) {
          mostViolated(model, point, customer, Math.min(first, instance.days() - length))
              .ifPresent(cuts::add);
        }
      }
      return cuts;
    };
  }

  private static Optional<Cut> mostViolated(
      Formulation model, Assignment point, int customer, int first) {
    Lots lots = new Lots(model, point, customer, first);
    int length = Lots.frameLength(model.instance());
    double[] delivered = new double[1 << length];
    int best = -1;
    double most = 1e-3 * (double) Math.max(1, model.deliveryLimit(customer, first + length - 1));
    for (int mask = 0; mask < delivered.length; mask++) {
      if (mask > 0) {
        delivered[mask] =
            delivered[mask & (mask - 1)]
                + point.value(
                    model.quantity(customer, first + Integer.numberOfTrailingZeros(mask)));
      }
      lots.choose(mask, 1);
      double violation = (double) lots.size - lots.slack - delivered[mask];
      if (violation > most * (1 + 1e-6)) {
        most = violation;
        best = mask;
      }
    }
    if (best < 0) {
      return Optional.empty();
    }
    Expression.Builder terms = Expression.builder();
    terms.add((double) -lots.addSlack(terms, best, 1, 0, Double.POSITIVE_INFINITY));
    for (int day = 0; day < length; day++) {
      terms.add(best >> day & 1, model.quantity(customer, first + day));
    }
    return Optional.of(new Cut(terms.build(), List.of()));
  }
}
