package org.irpkit.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Metric;
import org.irpkit.model.Point;
import org.irpkit.model.internal.Spelling;

/**
 * Warns of sites that geocoding or typing has put in the wrong place. The middle and the spread of
 * the sites are medians, so a few wrong ones do not move them.
 */
final class PositionCheck {
  // A judgement, not tuned: a distant town among the customers of one city should pass.
  private static final double FAR_SPREADS = 10;
  private static final double FAR_KILOMETRES = 150;
  private static final double FAR_SPREADS_ON_A_PLANE = 20;
  private static final int LEAST_SITES_ON_A_PLANE = 5;

  /** Almost nobody lives north or south of these. */
  private static final double NORTHMOST = 72;

  private static final double SOUTHMOST = -56;

  private static final int MOST_WARNINGS = 10;
  private static final Point ZERO = new Point(0, 0);

  private final InstanceDraft draft;
  private final boolean onEarth;
  private final Metric metric;

  PositionCheck(InstanceDraft draft, boolean onEarth) {
    this.draft = draft;
    this.onEarth = onEarth;
    this.metric = onEarth ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN;
  }

  void run(Consumer<String> warnings) {
    List<SiteDraft> sites = draft.sites.stream().filter(site -> site.location != null).toList();
    sites.forEach(this::refuseSwapped);
    List<Point> points =
        sites.stream()
            .map(PositionCheck::at)
            .filter(point -> !onEarth || !point.equals(ZERO))
            .toList();
    if (points.size() < (onEarth ? 1 : LEAST_SITES_ON_A_PLANE)) {
      return;
    }
    Point middle = middle(points);
    double spread = median(points, point -> metric.between(point, middle));
    double far =
        onEarth ? Math.max(FAR_KILOMETRES, FAR_SPREADS * spread) : FAR_SPREADS_ON_A_PLANE * spread;
    if (onEarth
        && (middle.y() > NORTHMOST || middle.y() < SOUTHMOST)
        && Math.abs(middle.x()) < NORTHMOST) {
      warnings.accept(
          draft.file.note(
              0,
              "the sites lie around latitude "
                  + Decimals.brief(middle.y())
                  + ", near a pole; are the columns of latitude and longitude swapped?"));
    }
    int count = 0;
    for (SiteDraft site : sites) {
      String fault = fault(at(site), middle, far);
      if (!fault.isEmpty() && ++count <= MOST_WARNINGS) {
        warnings.accept(draft.file.note(site.line, name(site) + " " + fault));
      }
    }
    if (count > MOST_WARNINGS) {
      warnings.accept(draft.file.note(0, (count - MOST_WARNINGS) + " more sites look misplaced"));
    }
  }

  private String fault(Point point, Point middle, double far) {
    double away = metric.between(point, middle);
    if (far == 0 || away <= far) {
      return "";
    }
    if (point.equals(ZERO)) {
      return "is at (0, 0), which often stands for an address that was not found";
    }
    String distance =
        "lies " + Math.round(away) + (onEarth ? " km" : "") + " from the middle of the sites";
    if (metric.between(new Point(point.y(), point.x()), middle) <= Math.min(far, away / 2)) {
      return distance
          + "; its "
          + (onEarth ? "latitude and longitude" : "x and y")
          + " look swapped";
    }
    boolean sign =
        metric.between(new Point(-point.x(), point.y()), middle) <= away / FAR_SPREADS
            || metric.between(new Point(point.x(), -point.y()), middle) <= away / FAR_SPREADS;
    return distance
        + (sign
            ? "; a coordinate may have the wrong sign"
            : ", far beyond the others; check its position");
  }

  private void refuseSwapped(SiteDraft site) {
    Point point = at(site);
    if (onEarth
        && Math.abs(point.y()) > 90
        && Math.abs(point.y()) <= 180
        && Math.abs(point.x()) <= 90) {
      throw draft.file.error(
          site.line,
          name(site)
              + ": the latitude must be within ±90; are its latitude and longitude swapped?");
    }
  }

  /**
   * Of the points themselves, the one nearest to the medians: two halves have no middle between.
   */
  private Point middle(List<Point> points) {
    Point medians = new Point(median(points, Point::x), median(points, Point::y));
    return points.stream()
        .reduce(
            (best, point) ->
                metric.between(point, medians) < metric.between(best, medians) - 1e-6
                        && points.size() > 2
                    ? point
                    : best)
        .orElse(medians);
  }

  private static double median(List<Point> points, ToDoubleFunction<Point> value) {
    double[] values = points.stream().mapToDouble(value).toArray();
    Arrays.sort(values);
    return values[(values.length - 1) / 2];
  }

  private static Point at(SiteDraft site) {
    return Objects.requireNonNull(site.location);
  }

  private static String name(SiteDraft site) {
    return site.name == null ? "this site" : Spelling.quote(site.name);
  }
}
