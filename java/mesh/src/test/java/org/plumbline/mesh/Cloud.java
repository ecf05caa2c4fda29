package org.plumbline.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.Predicates;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.check.Certificates;
import org.plumbline.mesh.points.Signs;

/** Points in two or three dimensions, so that one test serves both. */
public final class Cloud {
  final int axes;
  public final double[] coordinates;

  Cloud(int axes, double... coordinates) {
    this.axes = axes;
    this.coordinates = coordinates;
  }

  public static Cloud of(Shape shape, int axes, int count, long seed) {
    return new Cloud(axes, shape.points(axes, count, seed));
  }

  int size() {
    return coordinates.length / axes;
  }

  Triangulation triangulate() {
    return axes == 2 ? Delaunay2d.of(coordinates) : Delaunay3d.of(coordinates);
  }

  Triangulation triangulate(int threads, IntConsumer progress, Signs signs) {
    return axes == 2
        ? Delaunay2d.of(coordinates, threads, progress, signs)
        : Delaunay3d.of(coordinates, threads, progress, signs);
  }

  ConvexHull hull() {
    return axes == 2 ? ConvexHull.of2d(coordinates) : ConvexHull.of3d(coordinates);
  }

  Optional<Defect> check(int[] simplices, Winding winding) {
    return axes == 2
        ? MeshValidator.check2d(coordinates, simplices, winding)
        : MeshValidator.check3d(coordinates, simplices, winding);
  }

  boolean certify(int[] simplices, Winding winding) {
    return axes == 2
        ? MeshCertifier.certify2d(coordinates, simplices, winding)
        : MeshCertifier.certify3d(coordinates, simplices, winding);
  }

  int[] certificate(int[] simplices) {
    return axes == 2
        ? MeshCertifier.certificate2d(coordinates, simplices)
        : MeshCertifier.certificate3d(coordinates, simplices);
  }

  boolean accepts(int[] simplices, int[] certificate) {
    return Certificates.accepts(axes, coordinates, simplices, certificate);
  }

  public List<Double> point(int index) {
    return Arrays.stream(coordinates, axes * index, axes * index + axes)
        .mapToObj(x -> x + 0.0)
        .toList();
  }

  Cloud select(int... points) {
    return new Cloud(
        axes,
        Arrays.stream(points)
            .mapToObj(this::point)
            .flatMap(List::stream)
            .mapToDouble(x -> x)
            .toArray());
  }

  public Cloud plus(double... more) {
    return new Cloud(
        axes, DoubleStream.concat(Arrays.stream(coordinates), Arrays.stream(more)).toArray());
  }

  public Cloud scaled(double factor) {
    return new Cloud(axes, Arrays.stream(coordinates).map(x -> x * factor).toArray());
  }

  public Cloud shuffled(long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size()).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return select(order.stream().mapToInt(i -> i).toArray());
  }

  /** Rows of indices as sets of positions, which can be compared between clouds. */
  Set<Set<List<Double>>> positions(int[] indices, int width) {
    return rows(indices, width).stream()
        .map(row -> Arrays.stream(row).mapToObj(this::point).collect(Collectors.toSet()))
        .collect(Collectors.toSet());
  }

  static List<int[]> rows(int[] indices, int width) {
    return IntStream.range(0, indices.length / width)
        .mapToObj(i -> Arrays.copyOfRange(indices, width * i, width * i + width))
        .toList();
  }

  static int[] with(int[] row, int place, int value) {
    int[] changed = Arrays.copyOf(row, Math.max(row.length, place + 1));
    changed[place] = value;
    return changed;
  }

  int orientation(int... simplex) {
    double[] c = select(simplex).coordinates;
    return axes == 2
        ? Predicates.orient2d(c[0], c[1], c[2], c[3], c[4], c[5])
        : Predicates.orient3d(
            c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11]);
  }

  /** Positive if a point is outside an outward edge or triangle. */
  int sideOfFacet(int[] facet, int point) {
    return (axes == 2 ? -1 : 1) * orientation(with(facet, axes, point));
  }

  int sideOfSphere(int[] simplex, int point) {
    double[] c = select(with(simplex, axes + 1, point)).coordinates;
    return axes == 2
        ? Predicates.incircle(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7])
        : Predicates.insphere(
            c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12], c[13],
            c[14]);
  }

  boolean contains(int[] simplex, int point) {
    return IntStream.rangeClosed(0, axes)
        .allMatch(corner -> orientation(with(simplex, corner, point)) >= 0);
  }

  @Override
  public String toString() {
    return axes + "D " + Arrays.toString(coordinates);
  }
}
