package org.irpkit.matheuristic.internal.step;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.Shortage;
import org.irpkit.model.cut.CoelhoLaporte;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;

/**
 * Tightens a model by the facility-location form of lot sizing: a variable says how much of a lot,
 * a {@link UnitRange}, comes on each of its days, and needs a visit. Where shortage is allowed no
 * unit has a last day, and Coelho and Laporte's rows stand in.
 */
public final class LotRows {
  private final Formulation model;
  private final List<Part> parts = new ArrayList<>();

  /** What comes of a lot on one day. */
  private record Part(int customer, int day, UnitRange lot, Variable amount) {}

  /** Adds the rows of some customers to a model. */
  public LotRows(Formulation model, BitSet customers) {
    this.model = model;
    if (model.instance().variant().shortage() == Shortage.FORBIDDEN) {
      customers.stream().forEach(this::addLots);
    } else {
      CoelhoLaporte.all().addTo(model);
    }
  }

  /** Gives the lots' variables their values in a start that has all others, and returns it. */
  public Assignment complete(Assignment start) {
    for (Part part : parts) {
      double before =
          start.value(Expression.sum(0, part.day(), day -> model.quantity(part.customer(), day)));
      double after = before + start.value(model.quantity(part.customer(), part.day()));
      double first = (double) part.lot().first();
      start.set(
          part.amount(),
          Math.max(
              0, Math.min(after, first + (double) part.lot().size()) - Math.max(before, first)));
    }
    return start;
  }

  private void addLots(int customer) {
    Instance instance = model.instance();
    Mip mip = model.mip();
    List<Expression.Builder> received =
        Stream.generate(Expression::builder).limit(instance.days()).toList();
    for (UnitRange lot : UnitRange.of(instance, customer)) {
      double size = (double) lot.size();
      Expression.Builder whole = Expression.builder();
      for (int day = lot.release(); day <= lot.lastDay(instance); day++) {
        Variable amount = mip.addVariable("lot_" + parts.size(), Domain.IMPLIED_INTEGER, 0, size);
        mip.addRow(amount.atMost(model.visit(customer, day).times(size)));
        parts.add(new Part(customer, day, lot, amount));
        whole.add(amount);
        received.get(day).add(amount);
      }
      mip.addRow(whole.build().between(lot.isNeeded(instance) ? size : 0, size));
    }
    for (int day = 0; day < instance.days(); day++) {
      mip.addRow(received.get(day).build().equalTo(model.quantity(customer, day)));
    }
  }
}
