package org.irpkit.instances;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.irpkit.model.Point;
import org.irpkit.model.Site;
import org.jspecify.annotations.Nullable;

/** A site as a file gives it, in the user's units. */
final class SiteDraft {
  final int line;
  @Nullable String name;

  /** A second name, by which other tables may refer to it, or empty. */
  String id = "";

  /** Its address and the like, by heading. */
  final Map<String, String> details = new LinkedHashMap<>();

  @Nullable Point location;

  /** Demand or production: one value for all days, or one for each. */
  double[] perDay = {0};

  double initialLevel;
  double minimumLevel;
  double maximumLevel;
  @Nullable Double endingLevel;
  double holdingCost;
  @Nullable Double shortageCost;
  final SiteRules rules = new SiteRules();

  SiteDraft(int line) {
    this.line = line;
  }

  double[] quantities() {
    double[] all = Arrays.copyOf(perDay, perDay.length + 6);
    all[perDay.length] = initialLevel;
    all[perDay.length + 1] = minimumLevel;
    all[perDay.length + 2] = maximumLevel;
    all[perDay.length + 3] = endingLevel == null ? 0 : endingLevel;
    all[perDay.length + 4] = rules.minimumDelivery;
    all[perDay.length + 5] = rules.ceiling == null ? 0 : rules.ceiling;
    return all;
  }

  /** The sum of the demand or production over a horizon. */
  double total(int days) {
    return perDay.length == 1 ? perDay[0] * days : Arrays.stream(perDay).sum();
  }

  Site toSite(boolean isSupplier, Units units) {
    long[] flow = Arrays.stream(perDay).mapToLong(units::steps).toArray();
    Site site =
        isSupplier
            ? Site.supplier(flow)
            : Site.customer(units.steps(maximumLevel), flow)
                .minimumLevel(units.steps(minimumLevel));
    site = site.initialLevel(units.steps(initialLevel)).holdingCost(units.perStep(holdingCost));
    site = name == null ? site : site.named(name);
    site = location == null ? site : site.at(location.x(), location.y());
    site = endingLevel == null ? site : site.endingLevel(units.steps(endingLevel));
    return shortageCost == null ? site : site.shortageCost(units.perStep(shortageCost));
  }
}
