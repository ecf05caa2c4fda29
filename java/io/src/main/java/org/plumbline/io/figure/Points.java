package org.plumbline.io.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.Point2;
import org.plumbline.io.terminal.Progress;
import org.plumbline.mesh.ConvexHull;
import org.plumbline.mesh.Defect;
import org.plumbline.mesh.Delaunay2d;
import org.plumbline.mesh.Delaunay3d;
import org.plumbline.mesh.MeshCertifier;
import org.plumbline.mesh.MeshValidator;
import org.plumbline.mesh.Triangulation;

/** Points in the plane or in space, in the order of their rows. */
public final class Points {
  private final int dimension;
  private final double[] coordinates;

  public Points(int dimension, double[] coordinates) {
    this.dimension = dimension;
    this.coordinates = coordinates;
  }

  public int dimension() {
    return dimension;
  }

  public int count() {
    return coordinates.length / dimension;
  }

  /** A coordinate, where points in the plane have z = 0. */
  public double coordinate(int point, int axis) {
    return axis < dimension ? coordinates[point * dimension + axis] : 0;
  }

  /** All of them, point after point. */
  public double[] coordinates() {
    return coordinates;
  }

  /** The x and y of a point, with one zero. */
  public Point2 position(int point) {
    return new Point2(coordinate(point, 0) + 0.0, coordinate(point, 1) + 0.0);
  }

  public DoubleSummaryStatistics range(int axis) {
    return IntStream.range(0, count())
        .mapToDouble(point -> coordinate(point, axis))
        .summaryStatistics();
  }

  /** The greatest difference of two coordinates on an axis. */
  public double extent(int axis) {
    DoubleSummaryStatistics range = range(axis);
    return range.getMax() - range.getMin();
  }

  /** The same points in the plane, each with a height. */
  public Points lifted(IntToDoubleFunction height) {
    double[] xyz = new double[3 * count()];
    Arrays.setAll(xyz, i -> i % 3 == 2 ? height.applyAsDouble(i / 3) : coordinate(i / 3, i % 3));
    return new Points(3, xyz);
  }

  /** Whether these are points in space that all have one z, as planar ones have in a 3D format. */
  public boolean areLevel() {
    return dimension == 3
        && IntStream.range(0, count()).allMatch(i -> coordinate(i, 2) == coordinate(0, 2));
  }

  /** The same points without z. */
  public Points inPlane() {
    double[] xy = new double[2 * count()];
    Arrays.setAll(xy, i -> coordinate(i / 2, i % 2));
    return new Points(2, xy);
  }

  public Triangulation triangulate(int threads, Progress progress) {
    progress.begin("triangulating", count());
    IntConsumer listener = progress::reach;
    return dimension == 2
        ? Delaunay2d.of(coordinates, threads, listener)
        : Delaunay3d.of(coordinates, threads, listener);
  }

  public ConvexHull hull() {
    return dimension == 2 ? ConvexHull.of2d(coordinates) : ConvexHull.of3d(coordinates);
  }

  public Optional<Defect> check(int[] simplices, MeshValidator.Winding winding) {
    return dimension == 2
        ? MeshValidator.check2d(coordinates, simplices, winding)
        : MeshValidator.check3d(coordinates, simplices, winding);
  }

  /** Whether the proved checker accepts the simplices. */
  public boolean certify(int[] simplices, MeshValidator.Winding winding) {
    return dimension == 2
        ? MeshCertifier.certify2d(coordinates, simplices, winding)
        : MeshCertifier.certify3d(coordinates, simplices, winding);
  }

  /** In words, what it means that the points span only so many dimensions. */
  public static String describeSpan(int span) {
    return switch (span) {
      case -1 -> "there are no points";
      case 0 -> "there is only one distinct point";
      case 1 -> "the points lie on one line (dimension 1)";
      default -> "the points lie in one plane (dimension 2)";
    };
  }
}
