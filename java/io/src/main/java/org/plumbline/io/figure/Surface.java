package org.plumbline.io.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.plumbline.mesh.ConstrainedDelaunay2d;

/** Counterclockwise triangles over the plane, whose points may have heights. */
public final class Surface implements Figure {
  private final Points points;
  private final int[] corners;
  private final int[] constraints;

  public Surface(Points points, int[] corners, int[] constraints) {
    this.points = points;
    this.corners = corners;
    this.constraints = constraints;
  }

  public static Surface of(ConstrainedDelaunay2d mesh) {
    return new Surface(
        new Points(2, mesh.coordinates()), mesh.simplices(), mesh.constrainedEdges());
  }

  /**
   * The parts side by side in the plane, with the points of each numbered after those of the one
   * before.
   */
  public static Surface join(List<Surface> parts) {
    IntStream.Builder corners = IntStream.builder();
    IntStream.Builder constraints = IntStream.builder();
    int count = 0;
    for (Surface part : parts) {
      int first = count;
      IntStream.of(part.corners).forEach(point -> corners.add(first + point));
      IntStream.of(part.constraints).forEach(point -> constraints.add(first + point));
      count = Math.addExact(count, part.points.count());
    }
    double[] xy =
        parts.stream()
            .flatMapToDouble(part -> DoubleStream.of(part.points.inPlane().coordinates()))
            .toArray();
    return new Surface(new Points(2, xy), corners.build().toArray(), constraints.build().toArray());
  }

  public Surface lifted(IntToDoubleFunction height) {
    return new Surface(points.lifted(height), corners, constraints);
  }

  @Override
  public Points points() {
    return points;
  }

  @Override
  public Cells cells() {
    return new Cells(3, corners);
  }

  @Override
  public Cells faces() {
    return cells();
  }

  @Override
  public Cells constraints() {
    return new Cells(2, constraints);
  }

  @Override
  public boolean hasHeights() {
    return points.dimension() == 3;
  }

  @Override
  public Cells edges() {
    long[] sides = sides();
    return new Cells(
        2,
        LongStream.of(sides)
            .filter(side -> side < reversed(side) || isOuter(side, sides))
            .mapToObj(side -> IntStream.of((int) (side >> 32), (int) side))
            .flatMapToInt(ends -> ends)
            .toArray());
  }

  @Override
  public List<int[]> outlines() {
    long[] sides = sides();
    NavigableSet<Long> outer =
        LongStream.of(sides)
            .filter(side -> isOuter(side, sides))
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    List<int[]> rings = new ArrayList<>();
    while (!outer.isEmpty()) {
      IntStream.Builder ring = IntStream.builder();
      long start = outer.first() >> 32;
      long at = start;
      do {
        long side = outer.ceiling(at << 32);
        outer.remove(side);
        ring.add((int) side);
        at = (int) side;
      } while (at != start);
      rings.add(ring.build().toArray());
    }
    return rings;
  }

  /** The sides of the triangles, each with its start in the high half, ascending. */
  private long[] sides() {
    return IntStream.range(0, corners.length)
        .mapToLong(at -> (long) corners[at] << 32 | corners[at - at % 3 + (at + 1) % 3])
        .sorted()
        .toArray();
  }

  private static boolean isOuter(long side, long[] sides) {
    return Arrays.binarySearch(sides, reversed(side)) < 0;
  }

  private static long reversed(long side) {
    return Long.rotateLeft(side, 32);
  }
}
