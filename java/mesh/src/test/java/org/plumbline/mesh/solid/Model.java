package org.plumbline.mesh.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;

/** Triangles that each have their own corners. */
final class Model {
  private final List<double[]> corners = new ArrayList<>();

  static double[] point(double x, double y, double z) {
    return new double[] {x, y, z};
  }

  Model add(double[] a, double[] b, double[] c) {
    Collections.addAll(corners, a, b, c);
    return this;
  }

  Model add(Model other) {
    corners.addAll(other.corners);
    return this;
  }

  Model reversed() {
    Collections.reverse(corners);
    return this;
  }

  double[] xyz() {
    return corners.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  /** The same, turned so that nothing is upright. */
  double[] turned() {
    return Placement.TURNED.place(xyz(), new Random(0));
  }

  /** Faces outwards. */
  static Model cube(double x, double y, double z, double size) {
    Model cube = new Model();
    for (int side = 0; side < 6; side++) {
      cube.addSquare(point(x, y, z), size, side);
    }
    return cube;
  }

  /** The surface of some unit cubes, each given by its least corner. */
  static Model voxels(Set<List<Integer>> cells) {
    Model surface = new Model();
    for (List<Integer> cell : cells) {
      for (int side = 0; side < 6; side++) {
        List<Integer> neighbor = new ArrayList<>(cell);
        neighbor.set(side / 2, cell.get(side / 2) + 2 * (side % 2) - 1);
        if (!cells.contains(neighbor)) {
          surface.addSquare(point(cell.get(0), cell.get(1), cell.get(2)), 1, side);
        }
      }
    }
    return surface;
  }

  private void addSquare(double[] least, double size, int side) {
    int axis = side / 2;
    int first = (axis + 2 - side % 2) % 3;
    int second = (axis + 1 + side % 2) % 3;
    double[] a = moved(least, axis, side % 2 * size);
    double[] c = moved(moved(a, first, size), second, size);
    add(a, moved(a, first, size), c).add(a, c, moved(a, second, size));
  }

  private static double[] moved(double[] point, int axis, double distance) {
    double[] moved = point.clone();
    moved[axis] += distance;
    return moved;
  }

  static IntFunction<double[]> circle(int count, double z) {
    return i -> {
      double angle = 2 * Math.PI * (i % count) / count;
      return point(StrictMath.cos(angle), StrictMath.sin(angle), z);
    };
  }

  /** The triangles from a hub to the sides of a path, from one of its points to another. */
  static Model fan(double[] hub, IntFunction<double[]> path, int from, int to) {
    Model fan = new Model();
    for (int i = from; i < to; i++) {
      fan.add(hub, path.apply(i), path.apply(i + 1));
    }
    return fan;
  }

  /** Its base is a fan from a point of the rim. */
  static Model cone(int count, double height) {
    IntFunction<double[]> rim = circle(count, 0);
    return fan(point(0, 0, height), rim, 0, count)
        .add(fan(rim.apply(0), rim, 1, count - 1).reversed());
  }

  /** Its top is a fan from the center, and its bottom a zigzag. */
  static Model cylinder(int count, double height) {
    IntFunction<double[]> low = circle(count, 0);
    IntFunction<double[]> high = circle(count, height);
    Model cylinder = fan(point(0, 0, height), high, 0, count);
    for (int i = 0; i < count; i++) {
      cylinder.add(low.apply(i), low.apply(i + 1), high.apply(i + 1));
      cylinder.add(low.apply(i), high.apply(i + 1), high.apply(i));
    }
    for (int left = 0, right = count - 1; right - left > 1; ) {
      boolean movesLeft = (right - left) % 2 == 0;
      cylinder.add(low.apply(left), low.apply(right), low.apply(movesLeft ? ++left : --right));
    }
    return cylinder;
  }
}
