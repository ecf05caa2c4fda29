package org.plumbline.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Judges a round buffer by exact distances. Its boundary must keep the inner radius along all its
 * length, and be within the outer one at each vertex and in the middle of each edge. Positions on
 * both sides of its edges, and round the input, must be in it or not as their distance says.
 */
public final class Buffers {
  private static final int DIRECTIONS = 5;

  private final PointSet input;
  private final List<Segment> linework;
  private final double distance;
  private final double inner;
  private final double outer;

  /**
   * Starts to judge the buffers of a shape. To shrink, its polygons must be valid.
   *
   * @param error the share of the distance by which chords may fall short
   * @param slack what rounding may add or take
   */
  public Buffers(PointSet input, double distance, double error, double slack) {
    this.input = distance > 0 ? input : new PointSet(input.polygons(), List.of());
    this.distance = distance;
    linework = this.input.linework();
    inner = Math.abs(distance) * (1 - error) - slack;
    outer = Math.abs(distance) + slack;
  }

  /** The slack that is promised on doubles. */
  public static double slack(PointSet input, double distance) {
    double largest =
        input.linework().stream()
            .flatMapToDouble(s -> DoubleStream.of(s.px(), s.py(), s.qx(), s.qy()))
            .map(Math::abs)
            .max()
            .orElse(0);
    return 32 * Math.ulp(largest + Math.abs(distance));
  }

  /** What is wrong with a result, if anything. */
  public Optional<String> faultOf(List<double[][]> result) {
    List<Segment> edges = Segment.sides(result);
    return Validity.ofShape(result)
        .or(() -> edges.stream().flatMap(edge -> faultOf(edge).stream()).findFirst())
        .or(() -> probes(edges).stream().flatMap(at -> faultAt(at, edges).stream()).findFirst());
  }

  private Optional<String> faultOf(Segment edge) {
    for (Segment side : linework) {
      if (inner > 0
          && (isNear(side, edge.px(), edge.py(), inner)
              || isNear(edge, side.px(), side.py(), inner)
              || isNear(edge, side.qx(), side.qy(), inner)
              || (edge.minX() <= side.maxX()
                  && side.minX() <= edge.maxX()
                  && edge.crossing(side).isPresent()))) {
        return Optional.of(edge + " is too near to " + side);
      }
    }
    double[] middle = across(edge, 0);
    return isNear(edge.px(), edge.py(), outer) && isNear(middle[0], middle[1], outer)
        ? Optional.empty()
        : Optional.of(edge + " is too far");
  }

  private List<double[]> probes(List<Segment> edges) {
    List<double[]> probes = new ArrayList<>();
    for (Segment edge : edges) {
      probes.add(across(edge, 2 * (outer - inner)));
      probes.add(across(edge, 2 * (inner - outer)));
    }
    for (Segment side : linework) {
      for (double radius : new double[] {inner, inner / 2, outer, 2 * outer}) {
        probes.add(across(side, radius));
        probes.add(across(side, -radius));
      }
      for (int i = 0; i < DIRECTIONS; i++) {
        double angle = probes.size();
        probes.add(
            new double[] {
              side.px() + inner * StrictMath.cos(angle), side.py() + inner * StrictMath.sin(angle)
            });
      }
    }
    probes.removeIf(at -> !Double.isFinite(at[0]) || !Double.isFinite(at[1]));
    return probes;
  }

  /** About so far to the left of the middle of a segment. */
  private static double[] across(Segment segment, double offset) {
    double angle =
        StrictMath.atan2(segment.qy() / 2 - segment.py() / 2, segment.qx() / 2 - segment.px() / 2);
    return new double[] {
      segment.px() / 2 + segment.qx() / 2 - offset * StrictMath.sin(angle),
      segment.py() / 2 + segment.qy() / 2 + offset * StrictMath.cos(angle)
    };
  }

  private Optional<String> faultAt(double[] at, List<Segment> edges) {
    boolean isExpected;
    if (inner > 0 && isNear(at[0], at[1], inner)) {
      isExpected = distance > 0;
    } else if (!isNear(at[0], at[1], outer)) {
      isExpected = Areas.contains(input.polygons(), Spot.of(at[0], at[1]));
    } else {
      return Optional.empty();
    }
    return encloses(edges, at[0], at[1]) == isExpected
        ? Optional.empty()
        : Optional.of(Arrays.toString(at) + (isExpected ? " is missing" : " is covered"));
  }

  private static boolean encloses(List<Segment> edges, double x, double y) {
    boolean isInside = false;
    for (Segment edge : edges) {
      if ((edge.py() > y) != (edge.qy() > y)) {
        isInside ^= (edge.p().turn(edge.q(), Spot.of(x, y)).signum() > 0) == (edge.qy() > y);
      }
    }
    return isInside;
  }

  private boolean isNear(double x, double y, double radius) {
    return linework.stream().anyMatch(side -> isNear(side, x, y, radius));
  }

  /** Whether a position is nearer to a segment than a radius. */
  private static boolean isNear(Segment side, double x, double y, double radius) {
    // Rounding is monotone, so a rounded difference above the radius is so exactly.
    if (side.minX() - x > radius
        || x - side.maxX() > radius
        || Math.min(side.py(), side.qy()) - y > radius
        || y - Math.max(side.py(), side.qy()) > radius) {
      return false;
    }
    BigInteger[] n = integers(side.px(), side.py(), side.qx(), side.qy(), x, y, radius);
    BigInteger dx = n[2].subtract(n[0]);
    BigInteger dy = n[3].subtract(n[1]);
    BigInteger ex = n[4].subtract(n[0]);
    BigInteger ey = n[5].subtract(n[1]);
    BigInteger along = dx.multiply(ex).add(dy.multiply(ey));
    BigInteger length = dx.pow(2).add(dy.pow(2));
    if (along.signum() <= 0) {
      return ex.pow(2).add(ey.pow(2)).compareTo(n[6].pow(2)) < 0;
    }
    if (along.compareTo(length) >= 0) {
      return ex.subtract(dx).pow(2).add(ey.subtract(dy).pow(2)).compareTo(n[6].pow(2)) < 0;
    }
    BigInteger cross = dx.multiply(ey).subtract(dy.multiply(ex));
    return cross.pow(2).compareTo(n[6].pow(2).multiply(length)) < 0;
  }

  /** Some doubles, times one power of two. */
  private static BigInteger[] integers(double... values) {
    int least = Integer.MAX_VALUE;
    for (double value : values) {
      least = value == 0 ? least : Math.min(least, Math.getExponent(value));
    }
    BigInteger[] integers = new BigInteger[values.length];
    for (int i = 0; i < values.length; i++) {
      int exponent = Math.getExponent(values[i]);
      integers[i] =
          values[i] == 0
              ? BigInteger.ZERO
              : BigInteger.valueOf((long) Math.scalb(values[i], 52 - exponent))
                  .shiftLeft(exponent - least);
    }
    return integers;
  }
}
