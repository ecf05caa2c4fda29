package org.plumbline.bench.construction;

import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.plumbline.Constructions;
import org.plumbline.GridConstructions;
import org.plumbline.GridPoint2;
import org.plumbline.GridPoint3;
import org.plumbline.Point2;
import org.plumbline.Point3;
import org.plumbline.bench.predicate.Peers;

/** The implementations of the constructions, behind one signature. */
public final class ConstructionKernels {
  /** Stores the result of the case that starts at an offset: integers, or the bits of doubles. */
  public interface Constructor {
    void build(int start, long[] out);
  }

  private ConstructionKernels() {}

  public static Constructor plumblineOnGrid(Construction construction, int[] c) {
    return switch (construction) {
      case INTERSECTION ->
          (i, out) ->
              store(
                  GridConstructions.segmentIntersection(
                          c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6],
                          c[i + 7])
                      .orElseThrow(),
                  out);
      case CIRCUMCENTER2D ->
          (i, out) ->
              store(
                  GridConstructions.circumcenter2d(
                          c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5])
                      .orElseThrow(),
                  out);
      case CIRCUMCENTER3D ->
          (i, out) ->
              store(
                  GridConstructions.circumcenter3d(
                          c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6],
                          c[i + 7], c[i + 8], c[i + 9], c[i + 10], c[i + 11])
                      .orElseThrow(),
                  out);
    };
  }

  public static Constructor plumbline(Construction construction, double[] c) {
    return switch (construction) {
      case INTERSECTION ->
          (i, out) ->
              store(
                  Constructions.segmentIntersection(
                          c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6],
                          c[i + 7])
                      .orElseThrow(),
                  out);
      case CIRCUMCENTER2D ->
          (i, out) ->
              store(
                  Constructions.circumcenter2d(
                          c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5])
                      .orElseThrow(),
                  out);
      case CIRCUMCENTER3D ->
          (i, out) ->
              store(
                  Constructions.circumcenter3d(
                          c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6],
                          c[i + 7], c[i + 8], c[i + 9], c[i + 10], c[i + 11])
                      .orElseThrow(),
                  out);
    };
  }

  static Constructor plumblineLines(double[] c) {
    return (i, out) ->
        store(
            Constructions.lineIntersection(
                    c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6], c[i + 7])
                .orElseThrow(),
            out);
  }

  public static Constructor longs(Construction construction, int[] c) {
    return switch (construction) {
      case INTERSECTION -> (i, out) -> LongFormulas.intersection(c, i, out);
      case CIRCUMCENTER2D -> (i, out) -> LongFormulas.circumcenter2d(c, i, out);
      case CIRCUMCENTER3D -> (i, out) -> LongFormulas.circumcenter3d(c, i, out);
    };
  }

  /** JTS has the two constructions in the plane. */
  static Constructor jts(Construction construction, double[] c) {
    Coordinate[] p = Peers.coordinates(c);
    if (construction == Construction.INTERSECTION) {
      return (i, out) ->
          store(
              CGAlgorithmsDD.intersection(p[i / 2], p[i / 2 + 1], p[i / 2 + 2], p[i / 2 + 3]), out);
    }
    return (i, out) -> store(Triangle.circumcentreDD(p[i / 2], p[i / 2 + 1], p[i / 2 + 2]), out);
  }

  private static void store(GridPoint2 point, long[] out) {
    out[0] = point.x();
    out[1] = point.y();
  }

  private static void store(GridPoint3 point, long[] out) {
    out[0] = point.x();
    out[1] = point.y();
    out[2] = point.z();
  }

  private static void store(Point2 point, long[] out) {
    out[0] = Double.doubleToRawLongBits(point.x());
    out[1] = Double.doubleToRawLongBits(point.y());
  }

  private static void store(Point3 point, long[] out) {
    out[0] = Double.doubleToRawLongBits(point.x());
    out[1] = Double.doubleToRawLongBits(point.y());
    out[2] = Double.doubleToRawLongBits(point.z());
  }

  private static void store(Coordinate point, long[] out) {
    out[0] = Double.doubleToRawLongBits(point.x);
    out[1] = Double.doubleToRawLongBits(point.y);
  }
}
