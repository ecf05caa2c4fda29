package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Spot;
import org.plumbline.planar.Buffer.Cap;
import org.plumbline.planar.Buffer.Join;

/** Each style against the pieces that define it, which are made here from angles. */
class BufferStyleTest {
  private static final int TRIALS = Integer.getInteger("trials", 108);
  private static final int PROBES = 60;

  /** The pieces on the right of some paths. Their arcs are within 0.05% of the result's. */
  private record Definition(double d, Join join, double limit, List<double[][]> pieces) {
    void addPath(double[] xy, boolean isClosed, Cap cap) {
      int count = xy.length / 2;
      for (int i = 0; i < (isClosed ? count : count - 1); i++) {
        double[] a = point(xy, i);
        double[] b = point(xy, i + 1);
        double normal = normal(a, b);
        add(a, from(a, normal, d), from(b, normal, d), b);
        if (isClosed || i < count - 2) {
          double turn = Math.IEEEremainder(normal(b, point(xy, i + 2)) - normal, 2 * Math.PI);
          addJoin(b, normal, turn, join, limit);
        } else if (cap != Cap.FLAT) {
          addJoin(b, normal, Math.PI, cap == Cap.ROUND ? Join.ROUND : Join.MITRE, 1);
        }
      }
    }

    private void addJoin(double[] at, double start, double turn, Join kind, double most) {
      if (turn <= 0) {
        return;
      }
      double[] first = from(at, start, d);
      double[] last = from(at, start + turn, d);
      if (kind == Join.ROUND) {
        double[][] fan = new double[66][];
        Arrays.setAll(fan, i -> i == 65 ? at : from(at, start + turn * i / 64, d));
        add(fan);
      } else if (kind == Join.BEVEL) {
        add(at, first, last);
      } else {
        double cut = Math.max(0, (most - Math.cos(turn / 2)) / Math.sin(turn / 2));
        double run = d * Math.min(cut, Math.tan(turn / 2));
        add(
            at,
            first,
            from(first, start + Math.PI / 2, run),
            from(last, start + turn - Math.PI / 2, run),
            last);
      }
    }

    private void add(double[]... corners) {
      pieces.add(new double[][] {Arrays.stream(corners).flatMapToDouble(Arrays::stream).toArray()});
    }

    private static double[] point(double[] xy, int i) {
      return new double[] {xy[2 * i % xy.length], xy[(2 * i + 1) % xy.length]};
    }

    private static double normal(double[] a, double[] b) {
      return Math.atan2(b[1] - a[1], b[0] - a[0]) - Math.PI / 2;
    }

    private static double[] from(double[] at, double angle, double length) {
      return new double[] {at[0] + length * Math.cos(angle), at[1] + length * Math.sin(angle)};
    }
  }

  @Test
  void eachStyleIsTheUnionOfItsPieces() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Random random = new Random(trial * 7919L);
      Join join = Join.values()[trial % 3];
      Cap cap = Cap.values()[trial / 3 % 3];
      int kind = trial / 9 % 6;
      double[] xy = kind < 2 ? BufferBoundTest.jagged(random, 7) : random.doubles(10).toArray();
      double distance = (kind == 1 || kind == 4 ? -1 : 1) * Math.pow(30, -random.nextDouble());
      Definition definition =
          new Definition(Math.abs(distance), join, 3 * random.nextDouble(), new ArrayList<>());
      Buffer buffer =
          Buffer.on(Shapes.eitherWay(Planar.onDoubles(), trial / 54))
              .withQuadrantSegments(32)
              .withJoin(join)
              .withCap(cap)
              .withMitreLimit(definition.limit);
      buffer = kind > 3 ? buffer.oneSided() : buffer;
      boolean isClosed = kind < 2 || kind == 3 || (kind == 5 && cap == Cap.FLAT);
      if (kind != 1 && kind != 5) {
        definition.addPath(xy, isClosed, kind > 3 ? Cap.FLAT : cap);
      }
      if (kind != 0 && kind != 4) {
        definition.addPath(BufferTest.reversed(xy), isClosed, kind > 3 ? Cap.FLAT : cap);
      }
      Shape shape =
          kind < 2
              ? Shape.of(Polygons.ofRings(xy))
              : Shape.of(Polylines.ofLines(isClosed ? BufferTest.closed(xy) : xy));
      Polygons result = buffer.of(shape, distance);
      Shapes.assertValid(result, false);
      assertCovers(definition, shape, kind == 1, result, random);
      Checked<Polygons> checked = buffer.certify(shape, distance);
      assertTrue(checked.isCertified());
      assertEquals(
          0,
          Areas.signed(Shapes.shape(result))
              .minus(Areas.signed(Shapes.shape(checked.result())))
              .nearestDouble(),
          1e-13);
    }
  }

  @Test
  void dentsAreFilledOnlyWhereNoCapCanShow() {
    for (int trial = 0; trial < 8; trial++) {
      Random random = new Random(trial);
      double[] xy = new double[60];
      Arrays.setAll(xy, i -> i % 2 == 0 ? i / 4.0 + random.nextDouble() : random.nextDouble());
      Cap cap = trial % 2 == 0 ? Cap.FLAT : Cap.SQUARE;
      Definition definition = new Definition(1, Join.ROUND, 1, new ArrayList<>());
      definition.addPath(xy, false, cap);
      definition.addPath(BufferTest.reversed(xy), false, cap);
      Shape line = Shape.of(Polylines.ofLines(xy));
      Polygons result =
          Buffer.on(Planar.onDoubles()).withQuadrantSegments(32).withCap(cap).of(line, 1);
      Planar planar = Planar.onDoubles();
      Polygons wrong = planar.symDifference(Shapes.polygons(definition.pieces), result);
      // The chords of either are within 0.0004 of the 40 units of outline.
      assertEquals(0, Areas.signed(Shapes.shape(wrong)).nearestDouble(), 0.005);
    }
  }

  /** Probes the middle of each piece, and next to its corners. */
  private static void assertCovers(
      Definition definition, Shape shape, boolean shrinks, Polygons result, Random random) {
    for (int i = 0; i < PROBES; i++) {
      double[] piece = definition.pieces.get(i % definition.pieces.size())[0];
      int a = 2 * random.nextInt(piece.length / 2);
      int b = 2 * random.nextInt(piece.length / 2);
      double share = i % 2 * random.nextDouble();
      double x =
          piece[a] + share * (piece[b] - piece[a]) + random.nextGaussian() * definition.d / 9;
      double y =
          piece[a + 1]
              + share * (piece[b + 1] - piece[a + 1])
              + random.nextGaussian() * definition.d / 9;
      Spot spot = Spot.of(x, y);
      boolean isInArea = Areas.contains(Shapes.shape(shape.polygons()), spot);
      boolean isInPiece = Areas.contains(definition.pieces, spot);
      if (!isOnAnArc(definition, shape, x, y)) {
        assertEquals(
            shrinks ? isInArea && !isInPiece : isInArea || isInPiece,
            Areas.contains(Shapes.shape(result), spot),
            () -> shape + " by " + definition.d + " " + definition.join + " at " + x + " " + y);
      }
    }
  }

  private static boolean isOnAnArc(Definition definition, Shape shape, double x, double y) {
    double[] xy = shape.isPolygonal() ? shape.polygons().xy : shape.lines().xy;
    for (int i = 0; i < xy.length; i += 2) {
      if (Math.abs(Math.hypot(xy[i] - x, xy[i + 1] - y) / definition.d - 1) < 0.0005) {
        return true;
      }
    }
    return false;
  }
}
