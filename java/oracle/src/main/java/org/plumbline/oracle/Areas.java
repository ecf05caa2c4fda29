package org.plumbline.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The exact areas of shapes, and the side on which a position is. */
public final class Areas {
  private Areas() {}

  /** The area of what is only in the first of two shapes, only in the second, and in both. */
  public record Parts(BigDecimal first, BigDecimal second, BigDecimal both) {
    /** Those of the intersection, the union, the difference and the symmetric difference. */
    public List<BigDecimal> ofOperations() {
      return List.of(both, both.add(first).add(second), first, first.add(second));
    }
  }

  /** A polygon is filled by the even-odd rule, and a shape is the union of its polygons. */
  public static Parts of(List<double[][]> first, List<double[][]> second) {
    Slabs slabs = new Slabs(Stream.concat(first.stream(), second.stream()).toList(), first.size());
    return new Parts(slabs.area(1), slabs.area(2), slabs.area(3));
  }

  /** Positive for a counterclockwise ring. */
  public static Fraction signed(double[] ring) {
    Spot origin = Spot.of(0, 0);
    return Segment.sides(ring).stream()
        .map(side -> origin.turn(side.p(), side.q()))
        .reduce(Fraction.ZERO, Fraction::plus)
        .times(Fraction.HALF);
  }

  /** The sum over all rings, which is the area of a valid and well-wound shape. */
  public static Fraction signed(List<double[][]> shape) {
    return shape.stream()
        .flatMap(Arrays::stream)
        .map(Areas::signed)
        .reduce(Fraction.ZERO, Fraction::plus);
  }

  /**
   * The most area that segments can sweep, if each moves by one ulp, or by a step if that is more.
   */
  public static BigDecimal sweptBy(List<Segment> segments, double step) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Segment side : segments) {
      Fraction across = Fraction.of(Math.max(step, side.ulp(0)));
      Fraction up = Fraction.of(Math.max(step, side.ulp(1)));
      Fraction width = side.q().x().minus(side.p().x()).abs().plus(across);
      Fraction height = side.q().y().minus(side.p().y()).abs().plus(up);
      sum = sum.add(width.times(up).plus(height.times(across)).decimal(), MathContext.DECIMAL128);
    }
    return sum;
  }

  /** How often rings wind round a position that is not on them. */
  public static int winding(double[][] rings, Spot spot) {
    int winding = 0;
    for (Segment side : Segment.sides(List.<double[][]>of(rings))) {
      int rise =
          (side.q().y().compareTo(spot.y()) > 0 ? 1 : 0)
              - (side.p().y().compareTo(spot.y()) > 0 ? 1 : 0);
      winding += rise != 0 && rise == side.p().turn(side.q(), spot).signum() ? rise : 0;
    }
    return winding;
  }

  /** Whether a position that is not on its sides is in a shape. */
  public static boolean contains(List<double[][]> shape, Spot spot) {
    return shape.stream().anyMatch(polygon -> winding(polygon, spot) % 2 != 0);
  }
}
