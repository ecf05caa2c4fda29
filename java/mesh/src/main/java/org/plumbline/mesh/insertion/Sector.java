package org.plumbline.mesh.insertion;

import java.util.Arrays;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.points.PointSet;

/**
 * The vertices on given sides of some planes. Rounding, and even overflow, only move a vertex from
 * one sector to another: the two sides of a plane are told by one and the same comparison.
 */
final class Sector implements Region {
  /** One side of a plane, which lies at a height along a direction. */
  @SuppressWarnings("ArrayRecordComponent") // Sides are never compared.
  record Side(double[] direction, double level, boolean isBelow) {}

  private final PointSet points;
  private final Side[] sides;

  Sector(PointSet points, Side... sides) {
    this.points = points;
    this.sides = sides;
  }

  Sector narrowed(Side side) {
    Side[] more = Arrays.copyOf(sides, sides.length + 1);
    more[sides.length] = side;
    return new Sector(points, more);
  }

  double height(int vertex, double[] direction) {
    double height = 0;
    for (int axis = 0; axis < direction.length; axis++) {
      height += direction[axis] * points.coordinate(vertex, axis);
    }
    return height;
  }

  @Override
  public boolean has(int vertex) {
    boolean has = vertex >= 0;
    for (int i = 0; has && i < sides.length; i++) {
      has = (height(vertex, sides[i].direction) < sides[i].level) == sides[i].isBelow;
    }
    return has;
  }
}
