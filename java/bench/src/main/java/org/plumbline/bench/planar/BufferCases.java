package org.plumbline.bench.planar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.jts.BufferOp;

/** Round buffers with 8 chords to a quadrant, of some geometries at one distance. */
record BufferCases(List<Geometry> operands, double distance) implements Cases {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** That of the chords, and far more than this judge's own rounding. */
  private static final double PROMISED_ERROR = 1 - Math.cos(Math.PI / 32) + 1e-6;

  /** Beyond all that the peers allow themselves for chords and for simplifying. */
  private static final double GROSS_ERROR = 0.05;

  private static final int MOST_PROBES = 20_000;

  static BufferCases counties(double distance) {
    return new BufferCases(Atlas.counties(), distance);
  }

  static BufferCases countyOutlines(double distance) {
    return new BufferCases(Atlas.counties().stream().map(Geometry::getBoundary).toList(), distance);
  }

  static BufferCases largestLand(double distance) {
    Geometry land = Atlas.land();
    Geometry largest =
        IntStream.range(0, land.getNumGeometries())
            .mapToObj(land::getGeometryN)
            .max(Comparator.comparingInt(Geometry::getNumPoints))
            .orElseThrow();
    return new BufferCases(List.of(largest), distance);
  }

  /** Random points in a square, which their disks cover so many times on average. */
  static BufferCases points(int count, double depth) {
    Random random = new Random(1);
    Coordinate[] points = new Coordinate[count];
    Arrays.setAll(points, i -> new Coordinate(random.nextDouble(), random.nextDouble()));
    return new BufferCases(
        List.of(FACTORY.createMultiPointFromCoords(points)), Math.sqrt(depth / Math.PI / count));
  }

  @Override
  public String operation() {
    return "buffer=" + distance;
  }

  @Override
  public int cases() {
    return operands.size();
  }

  @Override
  public Geometry plumbline(int i) {
    return BufferOp.bufferOp(operands.get(i), distance);
  }

  @Override
  public Geometry jts(int i) {
    return operands.get(i).buffer(distance);
  }

  @Override
  public Verdict judge(IntFunction<Geometry> results) {
    double[] errors =
        IntStream.range(0, cases())
            .mapToDouble(i -> error(operands.get(i), results.apply(i)))
            .toArray();
    long wrong = Arrays.stream(errors).filter(error -> error > GROSS_ERROR).count();
    long loose = Arrays.stream(errors).filter(error -> error > PROMISED_ERROR).count();
    return new Verdict(share(wrong, "wrong"), share(loose - wrong, "beyond the chords' error"));
  }

  private String share(long count, String fault) {
    String part = cases() == 1 ? "" : Figures.count(count) + " of " + Figures.count(cases()) + " ";
    return count == 0 ? "" : part + fault;
  }

  /**
   * The largest share of the distance by which a vertex of the result is off, or a position near
   * the input is on the wrong side. Every ring has a vertex among those that are tried.
   */
  private double error(Geometry input, Geometry result) {
    if (!result.isValid()) {
      return 1;
    }
    IndexedFacetDistance index = new IndexedFacetDistance(input);
    double error = 0;
    Geometry rings = result.getBoundary();
    int stride = 1 + result.getNumPoints() / MOST_PROBES;
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] vertices = rings.getGeometryN(ring).getCoordinates();
      for (int i = 0; i < vertices.length; i += stride) {
        error = Math.max(error, Math.abs(excess(index, vertices[i])));
      }
    }
    IndexedPointInAreaLocator inResult = new IndexedPointInAreaLocator(result);
    IndexedPointInAreaLocator inInput =
        input.getDimension() == 2 ? new IndexedPointInAreaLocator(input) : null;
    Coordinate[] vertices = input.getCoordinates();
    for (int i = 0; i < vertices.length; i += 1 + vertices.length / MOST_PROBES) {
      double radius = distance * (0.5 + i % 4 * 0.4);
      Coordinate probe =
          new Coordinate(
              vertices[i].x + radius * Math.cos(i), vertices[i].y + radius * Math.sin(i));
      double excess = excess(index, probe);
      boolean belongs =
          excess < 0 ? distance > 0 : inInput != null && inInput.locate(probe) != Location.EXTERIOR;
      if (belongs != (inResult.locate(probe) != Location.EXTERIOR)) {
        error = Math.max(error, Math.abs(excess));
      }
    }
    return error;
  }

  private double excess(IndexedFacetDistance index, Coordinate position) {
    return index.distance(FACTORY.createPoint(position)) / Math.abs(distance) - 1;
  }
}
