package org.plumbline.bench.ring;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Spot;

/** A closed ring with seven lobes, in each contender's form, and random points in its envelope. */
final class Outline {
  /** The vertices that one run reads. Small rings get more points than a predictor can learn. */
  private static final int WORK = 1 << 20;

  private static final int LEAST_POINTS = 64;

  final double[] xy;
  final Coordinate[] vertices;
  final Polygon polygon;
  final Coordinate[] points;

  /** In a jagged ring each vertex has a random radius, so a ray crosses many edges. */
  Outline(int count, boolean isJagged) {
    SplittableRandom random = new SplittableRandom(count);
    vertices = new Coordinate[count + 1];
    for (int i = 0; i < count; i++) {
      double angle = 0.3 + 2 * Math.PI * i / count;
      double radius = 1 + 0.2 * Math.sin(7 * angle) + (isJagged ? random.nextDouble(0.5) : 0);
      vertices[i] = new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle));
    }
    vertices[count] = vertices[0].copy();
    xy = new double[2 * vertices.length];
    Arrays.setAll(xy, i -> vertices[i / 2].getOrdinate(i % 2));
    polygon = new GeometryFactory().createPolygon(vertices);
    Envelope box = polygon.getEnvelopeInternal();
    points = new Coordinate[Math.max(LEAST_POINTS, WORK / count)];
    Arrays.setAll(
        points,
        i ->
            new Coordinate(
                random.nextDouble(box.getMinX(), box.getMaxX()),
                random.nextDouble(box.getMinY(), box.getMaxY())));
  }

  /** No random point is on the boundary. */
  int exactLocation(int point) {
    int winding = Areas.winding(new double[][] {xy}, Spot.of(points[point].x, points[point].y));
    return winding % 2 != 0 ? Location.INTERIOR : Location.EXTERIOR;
  }

  int exactAreaSign() {
    return Areas.signed(xy).signum();
  }

  /** One call for each point. The first 64th of them are checked. */
  Job job(IntUnaryOperator call, IntUnaryOperator exact) {
    return new Job() {
      @Override
      public long run() {
        long sum = 0;
        for (int i = 0; i < points.length; i++) {
          sum += call.applyAsInt(i);
        }
        return sum;
      }

      @Override
      public int operations() {
        return points.length;
      }

      @Override
      public Verdict check() {
        return Verdict.counting(
            points.length / LEAST_POINTS, i -> call.applyAsInt(i) != exact.applyAsInt(i));
      }
    };
  }
}
