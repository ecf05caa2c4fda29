package org.plumbline.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The closed convex hull of one, two or three points in space. It constructs what it has in common
 * with another shape, by cutting that with each of its half-spaces.
 */
public final class Hull3 {
  private static final Fraction ONE = Fraction.of(1);
  private static final List<Vector3> AXES =
      List.of(Vector3.of(1, 0, 0), Vector3.of(0, 1, 0), Vector3.of(0, 0, 1));

  /** The point v / weight, or with the weight 0 the far end of a ray along v. */
  private record Weighted(Vector3 v, Fraction weight) {}

  private record HalfSpace(Vector3 inward, Fraction offset) {
    Fraction depthOf(Weighted point) {
      return inward.dot(point.v).minus(offset.times(point.weight));
    }
  }

  private final List<Vector3> corners;
  private final Vector3 normal;
  private final List<HalfSpace> walls = new ArrayList<>();

  private Hull3(List<Vector3> corners) {
    this.corners = corners;
    normal = side(0).cross(side(1));
    if (isFlat()) {
      AXES.forEach(this::addSlab);
      for (int i = 0; i < corners.size(); i++) {
        for (Vector3 axis : AXES) {
          addSlab(side(i).cross(axis));
        }
      }
    } else {
      addSlab(normal);
      IntStream.range(0, 3).forEach(i -> addWall(normal.cross(side(i))));
    }
  }

  /** Of three, six or nine coordinates. */
  public static Hull3 of(double... xyz) {
    return new Hull3(IntStream.range(0, xyz.length / 3).mapToObj(i -> Vector3.at(xyz, i)).toList());
  }

  Vector3 corner(int i) {
    return corners.get(i % corners.size());
  }

  private Vector3 side(int i) {
    return corner(i + 1).minus(corner(i));
  }

  Hull3 edge(int i) {
    return new Hull3(List.of(corner(i), corner(i + 1)));
  }

  /** Twice the area long. */
  Vector3 normal() {
    return normal;
  }

  public boolean isFlat() {
    return normal.isZero();
  }

  private void addSlab(Vector3 direction) {
    addWall(direction);
    addWall(direction.negate());
  }

  private void addWall(Vector3 inward) {
    if (!inward.isZero()) {
      Fraction least = corners.stream().map(inward::dot).min(Fraction::compareTo).orElseThrow();
      walls.add(new HalfSpace(inward, least));
    }
  }

  /** The corners of what lies in this of a convex polygon, which may be flat. */
  private List<Weighted> cut(List<Weighted> polygon) {
    List<Weighted> rest = polygon;
    for (HalfSpace wall : walls) {
      List<Fraction> depths = rest.stream().map(wall::depthOf).toList();
      List<Weighted> kept = new ArrayList<>();
      for (int i = 0; i < rest.size(); i++) {
        int j = (i + 1) % rest.size();
        if (depths.get(i).signum() >= 0) {
          kept.add(rest.get(i));
        }
        boolean isWayBack = rest.size() == 2 && i == 1;
        if (depths.get(i).signum() * depths.get(j).signum() < 0 && !isWayBack) {
          kept.add(mix(rest.get(i), depths.get(j).abs(), rest.get(j), depths.get(i).abs()));
        }
      }
      rest = kept;
    }
    return rest;
  }

  private static Weighted mix(Weighted a, Fraction ofA, Weighted b, Fraction ofB) {
    return new Weighted(
        a.v.times(ofA).plus(b.v.times(ofB)), a.weight.times(ofA).plus(b.weight.times(ofB)));
  }

  private List<Weighted> commonWith(Hull3 other) {
    return cut(other.corners.stream().map(corner -> new Weighted(corner, ONE)).toList());
  }

  public boolean meets(Hull3 other) {
    return !commonWith(other).isEmpty();
  }

  /** Whether they have a common point that is no corner of both, nor between two such corners. */
  public boolean meetsBeyondShared(Hull3 other) {
    List<Vector3> shared =
        corners.stream()
            .filter(corner -> other.corners.stream().anyMatch(c -> c.minus(corner).isZero()))
            .toList();
    if (shared.isEmpty()) {
      return meets(other);
    }
    Hull3 allowed = new Hull3(shared);
    return !allowed.isFlat()
        || commonWith(other).stream().anyMatch(point -> allowed.cut(List.of(point)).isEmpty());
  }

  /** The first point of this on the ray from p through q. */
  public Optional<Vector3> firstOnRay(Vector3 p, Vector3 q) {
    return cut(List.of(new Weighted(p, ONE), new Weighted(q.minus(p), Fraction.ZERO))).stream()
        .filter(point -> point.weight.signum() > 0)
        .map(point -> point.v.times(ONE.over(point.weight)))
        .min(alongRay(p, q));
  }

  /** The order of the points of that ray. */
  public static Comparator<Vector3> alongRay(Vector3 p, Vector3 q) {
    return Comparator.comparing(q.minus(p)::dot);
  }

  /** Whether this has a plane, and the line pq passes through that. */
  public boolean isAcross(Vector3 p, Vector3 q) {
    return normal.dot(q.minus(p)).signum() != 0;
  }
}
