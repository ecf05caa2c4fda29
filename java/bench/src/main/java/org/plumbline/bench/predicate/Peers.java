package org.plumbline.bench.predicate;

import edu.mines.jtk.mesh.Geometry;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.quadedge.TrianglePredicate;
import org.tinfour.common.GeometricOperations;

/** The predicates of other JVM libraries, with Plumbline's signs. */
public final class Peers {
  /** JTS answers only whether the point is inside: 1 or 0. */
  public static final Kernel JTS_INCIRCLE =
      c -> {
        Coordinate[] points = coordinates(c);
        return i ->
            TrianglePredicate.isInCircleRobust(
                    points[4 * i], points[4 * i + 1], points[4 * i + 2], points[4 * i + 3])
                ? 1
                : 0;
      };

  static final Kernel.Orient2d JTS_ORIENT2D = CGAlgorithmsDD::orientationIndex;

  private static final GeometricOperations TINFOUR = new GeometricOperations();

  private Peers() {}

  public static Coordinate[] coordinates(double[] xy) {
    Coordinate[] points = new Coordinate[xy.length / 2];
    for (int i = 0; i < points.length; i++) {
      points[i] = new Coordinate(xy[2 * i], xy[2 * i + 1], i);
    }
    return points;
  }

  static int jtkOrient2d(double px, double py, double qx, double qy, double rx, double ry) {
    return Naive.sign(Geometry.leftOfLine(px, py, qx, qy, rx, ry));
  }

  static int jtkIncircle(
      double px, double py, double qx, double qy, double rx, double ry, double tx, double ty) {
    return Naive.sign(Geometry.inCircle(px, py, qx, qy, rx, ry, tx, ty));
  }

  public static int jtkOrient3d(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz) {
    return -Naive.sign(Geometry.leftOfPlane(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
  }

  public static int jtkInsphere(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz) {
    return -Naive.sign(
        Geometry.inSphere(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz));
  }

  static int tinfourOrient2d(double px, double py, double qx, double qy, double rx, double ry) {
    return Naive.sign(TINFOUR.orientation(px, py, qx, qy, rx, ry));
  }

  static int tinfourIncircle(
      double px, double py, double qx, double qy, double rx, double ry, double tx, double ty) {
    return Naive.sign(TINFOUR.inCircle(px, py, qx, qy, rx, ry, tx, ty));
  }
}
