package org.plumbline.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Voronoi cells by their definition: a convex region, clipped by a half-plane for each other site.
 */
public final class VoronoiCells {
  private VoronoiCells() {}

  /** The line on which a x + b y + c is 0, and the half-plane in which it is positive. */
  private record Half(Fraction a, Fraction b, Fraction c) {
    Fraction at(Spot spot) {
      return a.times(spot.x()).plus(b.times(spot.y())).plus(c);
    }

    /** What stays inside however it moves by at most so much on each axis. */
    Half shrunk(Fraction across, Fraction up) {
      return new Half(a, b, c.minus(a.abs().times(across)).minus(b.abs().times(up)));
    }

    Spot meet(Half other) {
      Fraction determinant = a.times(other.b).minus(b.times(other.a));
      return new Spot(
          b.times(other.c).minus(c.times(other.b)).over(determinant),
          c.times(other.a).minus(a.times(other.c)).over(determinant));
    }
  }

  /** A corner, and the line of the side that starts at it. */
  private record Corner(Spot spot, Half side) {}

  /** The exact corners of a site's cell in a counterclockwise convex ring. Some may repeat. */
  public static List<Spot> corners(double[] sites, int site, double[] ring) {
    List<Corner> cell = cornersOf(ring);
    for (int other = 0; other < sites.length / 2; other++) {
      cell = clip(cell, nearer(sites, site, other));
    }
    return cell.stream().map(Corner::spot).toList();
  }

  private static List<Corner> cornersOf(double[] ring) {
    List<Corner> cell = new ArrayList<>();
    for (Segment side : Segment.sides(ring)) {
      Fraction a = side.p().y().minus(side.q().y());
      Fraction b = side.q().x().minus(side.p().x());
      cell.add(new Corner(side.p(), new Half(a, b, Spot.of(0, 0).turn(side.p(), side.q()))));
    }
    return cell;
  }

  private static Half nearer(double[] sites, int site, int other) {
    Spot s = Spot.of(sites, site);
    Spot u = Spot.of(sites, other);
    Spot origin = Spot.of(0, 0);
    Fraction c = origin.squaredDistance(u).minus(origin.squaredDistance(s)).times(Fraction.HALF);
    return new Half(s.x().minus(u.x()), s.y().minus(u.y()), c);
  }

  private static List<Corner> clip(List<Corner> cell, Half half) {
    List<Corner> kept = new ArrayList<>();
    for (int i = 0; i < cell.size(); i++) {
      Corner corner = cell.get(i);
      boolean isIn = half.at(corner.spot).signum() >= 0;
      if (isIn) {
        kept.add(corner);
      }
      if (isIn != half.at(cell.get((i + 1) % cell.size()).spot).signum() >= 0) {
        kept.add(new Corner(corner.side.meet(half), isIn ? half : corner.side));
      }
    }
    return kept;
  }

  /**
   * What is wrong with rounded cells, one for each distinct site, in a counterclockwise convex
   * ring. They must be valid, meet edge to edge without overlap, have only correctly rounded exact
   * vertices, have their exact areas within a few ulps, and pass {@link #faultOfOwners}.
   */
  public static Optional<String> fault(
      double[] sites, List<List<double[][]>> cells, double[] ring) {
    List<List<Spot>> exact =
        IntStream.range(0, cells.size()).mapToObj(site -> corners(sites, site, ring)).toList();
    Set<List<Double>> allowed = new HashSet<>();
    exact.forEach(
        cell ->
            cell.forEach(c -> allowed.add(List.of(c.x().nearestDouble(), c.y().nearestDouble()))));
    for (int site = 0; site < cells.size(); site++) {
      List<Segment> sides = Segment.sides(cells.get(site));
      List<Spot> corners = exact.get(site);
      double[] rounded =
          corners.stream()
              .flatMapToDouble(c -> DoubleStream.of(c.x().nearestDouble(), c.y().nearestDouble()))
              .toArray();
      BigDecimal error = Areas.signed(cells.get(site)).minus(Areas.signed(rounded)).abs().decimal();
      BigDecimal bound =
          Areas.sweptBy(sides, 0)
              .add(Areas.sweptBy(Segment.sides(rounded), 0))
              .multiply(BigDecimal.TEN);
      Optional<String> fault = Validity.ofShape(cells.get(site));
      if (fault.isPresent()
          || error.compareTo(bound) > 0
          || !sides.stream().allMatch(side -> allowed.contains(List.of(side.px(), side.py())))) {
        return Optional.of(
            "cell " + site + ": " + fault.orElse("it has a wrong area or a wrong vertex"));
      }
    }
    return faultOfTiling(cells, List.<double[][]>of(new double[][] {ring}))
        .or(() -> faultOfOwners(sites, cells));
  }

  /**
   * No valid cell may have area that is more than an ulp inside the exact cell of another of the
   * distinct sites. On each axis the ulp is that of the largest coordinate of the two cells.
   */
  public static Optional<String> faultOfOwners(double[] sites, List<List<double[][]>> cells) {
    for (int cell = 0; cell < cells.size(); cell++) {
      List<List<Corner>> rings =
          cells.get(cell).stream().flatMap(Arrays::stream).map(VoronoiCells::cornersOf).toList();
      for (int site = 0; site < cells.size(); site++) {
        if (site != cell && !rings.isEmpty()) {
          List<Segment> sides = new ArrayList<>(Segment.sides(cells.get(cell)));
          sides.addAll(Segment.sides(cells.get(site)));
          if (hasAreaDeepIn(rings, sites, site, cell, ulp(sides, 0), ulp(sides, 1))) {
            return Optional.of("cell " + cell + " reaches more than an ulp into cell " + site);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Fraction ulp(List<Segment> sides, int axis) {
    return Fraction.of(sides.stream().mapToDouble(side -> side.ulp(axis)).max().orElseThrow());
  }

  /** Clipping keeps the winding numbers of any ring, so the signed areas add up to what is left. */
  private static boolean hasAreaDeepIn(
      List<List<Corner>> rings, double[] sites, int site, int first, Fraction across, Fraction up) {
    int count = sites.length / 2;
    Fraction area = Fraction.ZERO;
    for (List<Corner> ring : rings) {
      List<Corner> left = ring;
      // The ring's own site seldom leaves anything for the others to clip.
      for (int i = first; i < first + count && !left.isEmpty(); i++) {
        left = clip(left, nearer(sites, site, i % count).shrunk(across, up));
      }
      for (int i = 0; i < left.size(); i++) {
        area =
            area.plus(Spot.of(0, 0).turn(left.get(i).spot, left.get((i + 1) % left.size()).spot));
      }
    }
    return area.signum() != 0;
  }

  /**
   * Edges must have another cell on their right, or else lie within an ulp of the region's
   * boundary.
   */
  public static Optional<String> faultOfTiling(
      List<List<double[][]>> cells, List<double[][]> region) {
    List<Segment> sides = cells.stream().flatMap(cell -> Segment.sides(cell).stream()).toList();
    Set<Segment> distinct = new HashSet<>(sides);
    Fraction sum = cells.stream().map(Areas::signed).reduce(Fraction.ZERO, Fraction::plus);
    List<Segment> boundary = Segment.sides(region);
    if (distinct.size() < sides.size()
        || sum.minus(Areas.signed(region)).abs().decimal().compareTo(Areas.sweptBy(boundary, 0))
            > 0) {
      return Optional.of("the cells overlap or leave a gap");
    }
    return Validity.ofEdges(sides.stream().map(Segment::ascending).distinct().toList())
        .or(
            () ->
                sides.stream()
                    .filter(
                        side ->
                            !distinct.contains(
                                new Segment(side.qx(), side.qy(), side.px(), side.py())))
                    .filter(
                        side ->
                            boundary.stream()
                                .noneMatch(
                                    b ->
                                        b.passesWithin(
                                            side.p().towards(side.q(), Fraction.HALF),
                                            b.ulp(0),
                                            b.ulp(1))))
                    .map(side -> "there is no cell beyond " + side)
                    .findFirst());
  }
}
