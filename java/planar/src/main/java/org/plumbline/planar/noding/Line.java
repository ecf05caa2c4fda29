package org.plumbline.planar.noding;

import org.plumbline.Predicates;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Vertices;

/** An exact directed line, known by the sides on which positions lie: +1 on its left. */
public interface Line {
  int side(double x, double y);

  /** The side of the position halfway between r and s. */
  int sideOfMidpoint(double rx, double ry, double sx, double sy);

  default Line reversed() {
    Line forward = this;
    return new Line() {
      @Override
      public int side(double x, double y) {
        return -forward.side(x, y);
      }

      @Override
      public int sideOfMidpoint(double rx, double ry, double sx, double sy) {
        return -forward.sideOfMidpoint(rx, ry, sx, sy);
      }
    };
  }

  /** The line from p through q. */
  record Through(double px, double py, double qx, double qy) implements Line {
    static Through edge(Graph graph, int edge) {
      Vertices v = graph.vertices();
      int p = graph.from(edge);
      int q = graph.to(edge);
      return new Through(v.x(p), v.y(p), v.x(q), v.y(q));
    }

    @Override
    public int side(double x, double y) {
      return Predicates.orient2d(px, py, qx, qy, x, y);
    }

    /** A line through space from below r to above s meets the plane at their midpoint. */
    @Override
    public int sideOfMidpoint(double rx, double ry, double sx, double sy) {
      // Any height would do. One on the scale of the points keeps the exact stages short.
      double height = Math.max(Double.MIN_VALUE, Math.max(Math.abs(rx), Math.abs(ry)));
      return Predicates.orient3d(px, py, 0, qx, qy, 0, rx, ry, -height, sx, sy, height);
    }
  }
}
