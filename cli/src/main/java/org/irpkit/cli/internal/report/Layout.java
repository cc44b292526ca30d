package org.irpkit.cli.internal.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.irpkit.model.Point;

/** Where the map puts each site. */
record Layout(Layout.Kind kind, List<Point> points) {
  /** The sites by which all others are placed. A judgement: enough for a plane, and quick. */
  private static final int LANDMARKS = 60;

  /** What the points mean. */
  enum Kind {
    PLANE,
    DEGREES,
    DISTANCES
  }

  /** The given locations if every site has one, and otherwise points that suit the distances. */
  static Layout of(
      List<Optional<Point>> locations,
      boolean degrees,
      ToDoubleBiFunction<Integer, Integer> distance) {
    if (!locations.stream().allMatch(Optional::isPresent)) {
      return new Layout(Kind.DISTANCES, scale(locations.size(), distance));
    }
    List<Point> points = locations.stream().map(Optional::orElseThrow).toList();
    boolean onEarth =
        points.stream().allMatch(p -> Math.abs(p.y()) <= 90 && Math.abs(p.x()) <= 360);
    return new Layout(degrees && onEarth ? Kind.DEGREES : Kind.PLANE, points);
  }

  /**
   * Classical multidimensional scaling of a few landmarks, with every site then placed by its
   * distances to them. Exact for points in a plane. Takes O(sites × landmarks).
   */
  private static List<Point> scale(int sites, ToDoubleBiFunction<Integer, Integer> distance) {
    int count = Math.min(sites, LANDMARKS);
    int[] landmarks = IntStream.range(0, count).map(i -> i * sites / count).toArray();
    double[][] squares = new double[sites][count];
    for (int site = 0; site < sites; site++) {
      for (int i = 0; i < count; i++) {
        int landmark = landmarks[i];
        double both =
            distance.applyAsDouble(site, landmark) + distance.applyAsDouble(landmark, site);
        squares[site][i] = site == landmark ? 0 : both * both / 4;
      }
    }
    double[] means =
        Arrays.stream(landmarks)
            .mapToDouble(site -> Arrays.stream(squares[site]).sum() / count)
            .toArray();
    double overall = Arrays.stream(means).sum() / count;
    if (overall == 0) {
      return Collections.nCopies(sites, new Point(0, 0));
    }
    RealMatrix products = MatrixUtils.createRealMatrix(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        products.setEntry(i, j, (means[i] + means[j] - overall - squares[landmarks[i]][j]) / 2);
      }
    }
    EigenDecomposition axes = new EigenDecomposition(products);
    return Arrays.stream(squares)
        .map(row -> new Point(along(axes, 0, row, means), along(axes, 1, row, means)))
        .toList();
  }

  private static double along(EigenDecomposition axes, int axis, double[] squares, double[] means) {
    double spread = axes.getRealEigenvalue(axis);
    if (spread <= 1e-9 * axes.getRealEigenvalue(0)) {
      return 0;
    }
    double[] direction = axes.getEigenvector(axis).toArray();
    return IntStream.range(0, means.length)
            .mapToDouble(i -> direction[i] * (means[i] - squares[i]))
            .sum()
        / (2 * Math.sqrt(spread));
  }
}
