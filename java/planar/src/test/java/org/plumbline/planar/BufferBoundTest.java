package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.oracle.Buffers;
import org.plumbline.oracle.PointSet;
import org.plumbline.planar.support.Work;

/** The guarantee of round buffers, judged by exact distances. */
class BufferBoundTest {
  private static final int TRIALS = Integer.getInteger("trials", 24);
  private static final Buffer ROUND = Buffer.on(Planar.onDoubles());

  @Test
  void jaggedInput() {
    holds(random -> jagged(random, 4 + random.nextInt(20)), 0.01, 30, 1, 0);
  }

  @Test
  void inputThatCrossesAndRetracesItself() {
    holds(random -> random.ints(16, 0, 5).asDoubleStream().toArray(), 0.1, 5, 1, 0);
  }

  @Test
  void nearlyStraightInput() {
    holds(
        random -> {
          double slope = random.nextDouble();
          double[] xs = random.doubles(12).sorted().toArray();
          return path(13, i -> i < 12 ? at(xs[i], 1 + slope * xs[i]) : at(0.5, 3));
        },
        0.01,
        100,
        1,
        0);
  }

  @Test
  void edgesOfAFewUlps() {
    holds(
        random -> random.ints(14, 0, 9).mapToDouble(i -> 1 + i * 0x1p-52).toArray(),
        1e-17,
        9,
        1,
        0);
    holds(random -> random.doubles(14).map(c -> 1 + c * 1e-13).toArray(), 1e-15, 1e-11, 1, 0);
  }

  @Test
  void tinyAndHugeInput() {
    holds(random -> jagged(random, 7), 0.05, 2, 1e-318, 0);
    holds(random -> jagged(random, 7), 0.05, 0.6, 1e308, 0);
  }

  @Test
  void smoothBendsWithARadiusNearTheDistance() {
    holds(random -> ellipse(48, 1, 1 + random.nextInt(3) * 0.3), 0.55, 1.4, 1, 0);
  }

  @Test
  void onAGrid() {
    holds(random -> jagged(random, 12), 0.005, 3, 1, 0.01);
  }

  @Test
  void theJudgeSeesAWrongDistanceAFalseHoleAndALostPart() {
    Shape points = Shape.ofPoints(0, 0, 9, 0);
    Buffers judge = new Buffers(Shapes.pointSet(points), 1, ROUND.arcError(), 1e-14);
    Polygons right = ROUND.of(points, 1);
    Polygons crumb = Polygons.ofRings(new double[] {0.3, 0.3, 0.3001, 0.3, 0.3, 0.3001});
    assertEquals(Optional.empty(), judge.faultOf(Shapes.shape(right)));
    for (Polygons wrong :
        new Polygons[] {
          ROUND.of(points, 1 + 1e-12),
          ROUND.of(points, 1 - 1e-12),
          Planar.onDoubles().difference(right, crumb),
          ROUND.of(Shape.ofPoints(0, 0), 1)
        }) {
      assertNotEquals(Optional.empty(), judge.faultOf(Shapes.shape(wrong)));
    }
  }

  @Test
  void aCrowdHasTheUnionOfItsDisks() {
    Work all = new Work();
    Work thinned = new Work();
    for (int trial = 0; trial < 6; trial++) {
      double[] xy = new Random(trial).doubles(80 << trial, -4, 4).toArray();
      int segments = trial == 0 ? 1 : 7 - trial;
      Buffer alone = ROUND.withQuadrantSegments(segments);
      double[][] disks = new double[xy.length / 2][];
      Arrays.setAll(disks, i -> alone.of(Shape.ofPoints(xy[2 * i], xy[2 * i + 1]), 1).ring(0, 0));
      assertEquals(
          Planar.onDoubles().counting(all).repair(Polygons.ofRings(disks), FillRule.NON_ZERO),
          Buffer.on(Planar.onDoubles().counting(thinned))
              .withQuadrantSegments(segments)
              .of(Shape.ofPoints(xy), 1));
    }
    assertTrue(thinned.steps() < all.steps());
  }

  @Test
  void aDistanceThatDwarfsTheEdgesTakesFewSteps() {
    int count = 20_000;
    Shape jagged = Shape.of(Polygons.ofRings(jagged(new Random(1), count)));
    Shape circle = Shape.of(Polygons.ofRings(ellipse(count, 1, 1)));
    double[] bowl = Arrays.copyOf(ellipse(count, 1, 1.3), count);
    assertTrue(steps(jagged, 10) < count);
    assertTrue(steps(circle, -1.01) < count);
    for (double distance : new double[] {0.7, 0.9, 1.2, 1.6, 3}) {
      assertTrue(steps(Shape.of(Polylines.ofLines(bowl)), distance) < 4L * count, "at " + distance);
    }
  }

  private static long steps(Shape shape, double distance) {
    Work work = new Work();
    Buffer.on(Planar.onDoubles().counting(work)).of(shape, distance);
    return work.steps();
  }

  /** Takes each path as a polygon, a hole, a line, a closed line and points, in turns. */
  private static void holds(
      Function<Random, double[]> paths, double least, double most, double scale, double step) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Random random = new Random(trial);
      double[] xy = Arrays.stream(paths.apply(random)).map(c -> c * scale).toArray();
      int kind = trial / 2 % 6;
      double distance = scale * least * Math.pow(most / least, random.nextDouble());
      double signed = kind == 1 ? -distance : distance;
      Shape shape = shape(kind, xy, scale);
      Planar planar = Shapes.eitherWay(step == 0 ? Planar.onDoubles() : Planar.onGrid(step), trial);
      Buffer buffer = Buffer.on(planar).withQuadrantSegments(1 + random.nextInt(9));
      PointSet input =
          Shapes.pointSet(
              signed > 0 ? shape : Shape.of(Planar.onDoubles().union(shape.polygons())));
      Buffers judge =
          new Buffers(input, signed, buffer.arcError(), Buffers.slack(input, distance) + step);
      assertEquals(
          Optional.empty(),
          judge.faultOf(Shapes.shape(buffer.of(shape, signed))),
          () -> shape + " by " + signed);
    }
  }

  private static Shape shape(int kind, double[] xy, double scale) {
    double side = scale > 1 ? 1.1 * scale : 6 * scale;
    double[] frame = {-side, -side, side, -side, side, side, -side, side};
    return switch (kind) {
      case 0, 1 -> Shape.of(Polygons.ofRings(xy));
      case 2 -> Shape.of(Polygons.ofRings(frame, xy));
      case 3 -> Shape.of(Polylines.ofLines(xy));
      case 4 -> Shape.of(Polylines.ofLines(BufferTest.closed(xy)));
      default ->
          Shape.of(
              Polygons.ofRings(Arrays.copyOf(xy, 6)),
              Polylines.ofLines(Arrays.copyOfRange(xy, 2, 8)),
              Arrays.copyOfRange(xy, 8, xy.length));
    };
  }

  static double[] jagged(Random random, int count) {
    return path(
        count,
        i -> {
          double radius = 0.3 + 0.7 * random.nextDouble();
          double angle = 2 * Math.PI * i / count;
          return at(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
        });
  }

  private static double[] ellipse(int count, double width, double height) {
    double step = 2 * Math.PI / count;
    return path(
        count, i -> at(width * StrictMath.cos(i * step), height * StrictMath.sin(i * step)));
  }

  private static double[] path(int count, IntFunction<double[]> point) {
    return IntStream.range(0, count).mapToObj(point).flatMapToDouble(Arrays::stream).toArray();
  }

  private static double[] at(double x, double y) {
    return new double[] {x, y};
  }
}
