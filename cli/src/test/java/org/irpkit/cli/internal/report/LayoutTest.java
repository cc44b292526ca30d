package org.irpkit.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.irpkit.model.Point;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Property(seed = "1", tries = 30)
  void aPlaneIsRecoveredFromItsDistances(
      @ForAll @IntRange(min = 2, max = 150) int sites, @ForAll boolean onALine) {
    Random random = new Random(sites);
    List<Point> truth =
        Stream.generate(() -> new Point(random.nextInt(500), onALine ? 0 : random.nextInt(300)))
            .limit(sites)
            .toList();
    List<Point> placed =
        Layout.of(
                Collections.nCopies(sites, Optional.empty()), false, (a, b) -> between(truth, a, b))
            .points();
    for (int site = 1; site < sites; site++) {
      assertThat(between(placed, site, site / 2))
          .isCloseTo(between(truth, site, site / 2), within(1e-4));
    }
  }

  @Test
  void distancesThatFitNoPlaneStillGivePoints() {
    Random random = new Random(1);
    double[][] matrix =
        Stream.generate(() -> random.doubles(80, 0, 1e12).toArray())
            .limit(80)
            .toArray(double[][]::new);
    for (Layout layout :
        List.of(
            Layout.of(Collections.nCopies(80, Optional.empty()), false, (a, b) -> matrix[a][b]),
            Layout.of(Collections.nCopies(80, Optional.empty()), false, (a, b) -> 7),
            Layout.of(Collections.nCopies(80, Optional.empty()), false, (a, b) -> 0))) {
      assertThat(layout.points())
          .hasSize(80)
          .allMatch(point -> Double.isFinite(point.x() + point.y()));
    }
  }

  private static double between(List<Point> points, int a, int b) {
    return Math.hypot(points.get(a).x() - points.get(b).x(), points.get(a).y() - points.get(b).y());
  }
}
