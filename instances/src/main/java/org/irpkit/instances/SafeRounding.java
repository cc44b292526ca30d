package org.irpkit.instances;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Limits;

/**
 * Rounds quantities that have more decimals than an instance can hold: what must be there goes up,
 * and what is there or fits goes down. So a plan never counts on more than the file gives it.
 */
final class SafeRounding {
  private final int decimals;
  private final double scale;
  private int count;
  private int line;
  private int firstLine;
  private double example;

  private SafeRounding(int decimals) {
    this.decimals = decimals;
    this.scale = Math.pow(10, decimals);
  }

  /**
   * Rounds to six decimals, or to as many as leave the largest quantity within the limit.
   *
   * @param largest a quantity that must fit too, beside the draft's own
   */
  static void apply(
      InstanceDraft draft, List<VehicleDraft> fleet, double largest, Consumer<String> warnings) {
    double most = fleet.stream().mapToDouble(type -> type.capacity).reduce(largest, Math::max);
    for (SiteDraft site : draft.sites) {
      most = Arrays.stream(site.quantities()).reduce(most, Math::max);
    }
    int decimals = Limits.QUANTITY_DECIMALS;
    while (decimals > 0 && most * Math.pow(10, decimals) > Limits.QUANTITY) {
      decimals--;
    }
    SafeRounding rounding = new SafeRounding(decimals);
    for (int site = 0; site < draft.sites.size(); site++) {
      rounding.round(draft.sites.get(site), site == draft.supplierIndex);
    }
    rounding.line = 0;
    fleet.forEach(type -> type.capacity = rounding.down(type.capacity));
    if (rounding.count > 0) {
      warnings.accept(
          draft.file.note(
              rounding.firstLine,
              Decimals.brief(rounding.example)
                  + (rounding.count == 1
                      ? " is"
                      : " and " + (rounding.count - 1) + " more quantities are")
                  + " rounded to "
                  + decimals
                  + " decimals, on the safe side: demands and minimums up, stocks and capacities down"));
    }
  }

  /**
   * A day's share of a week's or a month's quantity, for each day. The running total is rounded,
   * not the share, so that seven days add up to the week exactly.
   */
  static double[] spread(double share, int days, boolean up) {
    if (!Double.isFinite(share) || Units.decimalsOf(share) <= Limits.QUANTITY_DECIMALS) {
      return new double[] {share};
    }
    double[] perDay = new double[days];
    BigDecimal before = BigDecimal.ZERO;
    for (int day = 0; day < days; day++) {
      // The share has 15 digits, of which the last is no longer true in a multiple.
      BigDecimal total =
          Decimals.of(share)
              .multiply(BigDecimal.valueOf(day + 1L), new MathContext(14))
              .setScale(Limits.QUANTITY_DECIMALS, up ? RoundingMode.CEILING : RoundingMode.FLOOR);
      perDay[day] = total.subtract(before).doubleValue();
      before = total;
    }
    return perDay;
  }

  private void round(SiteDraft site, boolean isSupplier) {
    line = site.line;
    Arrays.setAll(site.perDay, day -> isSupplier ? down(site.perDay[day]) : up(site.perDay[day]));
    double tank = site.maximumLevel;
    double minimum = site.minimumLevel;
    boolean startsAboveMinimum = site.initialLevel >= minimum;
    site.maximumLevel = down(tank);
    site.initialLevel = down(site.initialLevel);
    // Levels that were equal, such as a full tank at the end, stay possible.
    site.minimumLevel = minimum <= tank ? Math.min(up(minimum), site.maximumLevel) : up(minimum);
    site.initialLevel =
        startsAboveMinimum ? Math.max(site.initialLevel, site.minimumLevel) : site.initialLevel;
    Double ending = site.endingLevel;
    if (ending != null) {
      site.endingLevel = ending <= tank ? Math.min(up(ending), site.maximumLevel) : up(ending);
    }
    site.rules.minimumDelivery = up(site.rules.minimumDelivery);
    if (site.rules.ceiling != null) {
      site.rules.ceiling = down(site.rules.ceiling);
    }
  }

  private double up(double quantity) {
    return round(quantity, RoundingMode.CEILING);
  }

  private double down(double quantity) {
    return round(quantity, RoundingMode.FLOOR);
  }

  private double round(double quantity, RoundingMode mode) {
    if (!Double.isFinite(quantity)
        || Math.rint(quantity * scale) / scale == quantity
        || Units.decimalsOf(quantity) <= decimals) {
      return quantity;
    }
    if (count++ == 0) {
      firstLine = line;
      example = quantity;
    }
    return Decimals.of(quantity).setScale(decimals, mode).doubleValue();
  }
}
