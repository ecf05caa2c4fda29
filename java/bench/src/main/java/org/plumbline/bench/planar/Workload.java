package org.plumbline.bench.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.jts.Overlay;
import org.plumbline.oracle.Areas;
import org.plumbline.planar.Checked;
import org.plumbline.planar.Operation;

/**
 * Overlays of polygons.
 *
 * @param operation intersection, union, or unary for the union of one collection
 */
record Workload(String operation, List<Geometry> operands) implements Cases {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Beyond this the oracle is too slow, and Plumbline's own area stands in for the exact one. */
  private static final int MOST_EXACT_VERTICES = 200;

  static Workload land(String operation) {
    Geometry land = Atlas.land();
    return new Workload(operation, List.of(land, Overlay.union(turned(land, 0.001))));
  }

  static Workload allCounties() {
    return unionOf(Atlas.counties().stream());
  }

  private static Workload unionOf(Stream<Geometry> polygons) {
    return new Workload(
        "unary", List.of(FACTORY.createGeometryCollection(polygons.toArray(Geometry[]::new))));
  }

  /** Regular 16-gons of radius 1, with their centers at random in a unit square. */
  static Workload heap(int count) {
    Random random = new Random(16);
    return unionOf(
        Stream.generate(() -> regular(16, random.nextDouble(), random.nextDouble(), 1))
            .limit(count));
  }

  static Geometry regular(int corners, double x, double y, double radius) {
    double[] xy = new double[2 * corners];
    for (int i = 0; i < corners; i++) {
      xy[2 * i] = x + radius * StrictMath.cos(2 * Math.PI * i / corners);
      xy[2 * i + 1] = y + radius * StrictMath.sin(2 * Math.PI * i / corners);
    }
    return polygon(xy);
  }

  /** Rectangles of random place, width and height that all stand on the x axis. */
  static Workload skyline(int count) {
    Random random = new Random(4);
    return unionOf(
        Stream.generate(
                () -> {
                  double left = random.nextDouble();
                  double right = left + random.nextDouble(0.01, 1);
                  double top = random.nextDouble(0.01, 1);
                  return polygon(new double[] {left, 0, right, 0, right, top, left, top});
                })
            .limit(count));
  }

  static Workload countyPairs() {
    return new Workload(
        "intersection",
        Atlas.counties().stream()
            .flatMap(county -> Stream.of(county, Overlay.union(turned(county, 0.05))))
            .toList());
  }

  /** Triangles of a lattice, turned together, so that they touch up to rounding. */
  static Workload touchingPairs(int count) {
    Random random = new Random(13);
    List<Geometry> operands = new ArrayList<>();
    while (operands.size() < 2 * count) {
      AffineTransformation turn =
          AffineTransformation.rotationInstance(random.nextDouble()).translate(300, 200);
      List<Geometry> pair =
          Stream.generate(() -> polygon(random.ints(6, 0, 4).asDoubleStream().toArray()))
              .limit(2)
              .toList();
      if (pair.stream().allMatch(triangle -> triangle.getArea() > 0)) {
        pair.forEach(triangle -> operands.add(turn.transform(triangle)));
      }
    }
    return new Workload("intersection", operands);
  }

  /** Two combs whose long, slanted teeth lie between each other and overlap a little. */
  static Workload combs(int teeth) {
    double[] xy = new double[8 * teeth + 4];
    for (int i = 0; i < teeth; i++) {
      double[] tooth = {4.0 * i, 0, 4.0 * i, 4.0 * teeth, 4.0 * i + 2, 4.0 * teeth, 4.0 * i + 2, 0};
      System.arraycopy(tooth, 0, xy, 8 * i, 8);
    }
    System.arraycopy(new double[] {4.0 * teeth, -9, 0, -9}, 0, xy, 8 * teeth, 4);
    Geometry comb = polygon(xy);
    AffineTransformation turn = AffineTransformation.rotationInstance(0.7);
    return new Workload(
        "intersection",
        List.of(
            turn.transform(comb),
            turn.transform(AffineTransformation.translationInstance(1, 20).transform(comb))));
  }

  private static Geometry polygon(double[] xy) {
    Coordinate[] ring = new Coordinate[xy.length / 2 + 1];
    Arrays.setAll(ring, i -> new Coordinate(xy[2 * i % xy.length], xy[(2 * i + 1) % xy.length]));
    return FACTORY.createPolygon(ring);
  }

  static Geometry turned(Geometry shape, double angle) {
    Coordinate center = shape.getEnvelopeInternal().centre();
    return AffineTransformation.rotationInstance(angle, center.x, center.y).transform(shape);
  }

  @Override
  public int cases() {
    return operation.equals("unary") ? operands.size() : operands.size() / 2;
  }

  @Override
  public Geometry plumbline(int i) {
    return switch (operation) {
      case "unary" -> Overlay.union(operands.get(i));
      case "union" -> Overlay.union(operands.get(2 * i), operands.get(2 * i + 1));
      default -> Overlay.intersection(operands.get(2 * i), operands.get(2 * i + 1));
    };
  }

  /** As {@link #plumbline}, with a certificate built and checked. */
  Geometry certified(int i) {
    Checked<Geometry> checked =
        operation.equals("unary")
            ? Overlay.certifyUnion(operands.get(i))
            : Overlay.certifyOverlay(
                operands.get(2 * i),
                operands.get(2 * i + 1),
                operation.equals("union") ? Operation.UNION : Operation.INTERSECTION);
    if (!checked.isCertified()) {
      throw new IllegalStateException("the checker refused case " + i);
    }
    return checked.result();
  }

  @Override
  public Geometry jts(int i) {
    return operation.equals("unary")
        ? OverlayNGRobust.union(operands.get(i))
        : OverlayNGRobust.overlay(
            operands.get(2 * i),
            operands.get(2 * i + 1),
            operation.equals("union") ? OverlayNG.UNION : OverlayNG.INTERSECTION);
  }

  /** A result is wrong if it is invalid, or off by more than a billionth of its operands' area. */
  @Override
  public Verdict judge(IntFunction<Geometry> results) {
    long wrong = IntStream.range(0, cases()).filter(i -> isWrong(i, results.apply(i))).count();
    return new Verdict(
        wrong == 0 ? "" : Figures.count(wrong) + " of " + Figures.count(cases()) + " wrong", "");
  }

  private boolean isWrong(int i, Geometry result) {
    int width = operands.size() / cases();
    List<Geometry> given = operands.subList(width * i, width * i + width);
    boolean isSmall =
        width == 2 && given.stream().mapToInt(Geometry::getNumPoints).sum() <= MOST_EXACT_VERTICES;
    double area =
        isSmall
            ? Areas.of(shape(given.get(0)), shape(given.get(1)))
                .ofOperations()
                .get(operation.equals("union") ? 1 : 0)
                .doubleValue()
            : plumbline(i).getArea();
    return !result.isValid()
        || Math.abs(result.getArea() - area)
            > 1e-9 * given.stream().mapToDouble(Geometry::getArea).sum();
  }

  private static List<double[][]> shape(Geometry geometry) {
    double[][] rings =
        IntStream.range(0, geometry.getBoundary().getNumGeometries())
            .mapToObj(
                i ->
                    Stream.of(geometry.getBoundary().getGeometryN(i).getCoordinates())
                        .flatMapToDouble(c -> DoubleStream.of(c.x, c.y))
                        .toArray())
            .toArray(double[][]::new);
    return List.<double[][]>of(rings);
  }
}
