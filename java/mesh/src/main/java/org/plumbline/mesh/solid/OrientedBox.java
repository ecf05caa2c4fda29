package org.plumbline.mesh.solid;

/**
 * A box in a frame of its own, which stays thin round long thin triangles.
 *
 * <p>It is wider on each side than its points by 2^-40 of their largest coordinate. The skew of the
 * frame and all roundings here come to less than 2^-42 of that, so a test that says "apart" is
 * right. The other answer only leads on to the exact tests.
 */
record OrientedBox(Frame frame, Vector center, Vector half) {
  /** Below this no sum or product here overflows. */
  static final double MAX_MAGNITUDE = 0x1p400;

  private static final double MARGIN = 0x1p-40;
  private static final double SLENDERNESS = 4;

  /** Collects the points of a box. */
  static final class Bounds {
    private final Frame frame;
    private double minX = Double.POSITIVE_INFINITY;
    private double minY = Double.POSITIVE_INFINITY;
    private double minZ = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxY = Double.NEGATIVE_INFINITY;
    private double maxZ = Double.NEGATIVE_INFINITY;

    Bounds(Frame frame) {
      this.frame = frame;
    }

    Bounds add(Vector point) {
      Vector v = frame.inFrame(point);
      minX = Math.min(minX, v.x());
      minY = Math.min(minY, v.y());
      minZ = Math.min(minZ, v.z());
      maxX = Math.max(maxX, v.x());
      maxY = Math.max(maxY, v.y());
      maxZ = Math.max(maxZ, v.z());
      return this;
    }

    /** Null if there are no points, or they are too far out. */
    OrientedBox box() {
      Vector low = new Vector(minX, minY, minZ);
      Vector high = new Vector(maxX, maxY, maxZ);
      double magnitude = Math.max(low.magnitude(), high.magnitude());
      // A turn can shorten the largest coordinate by a factor of sqrt(3).
      double margin = 2 * MARGIN * magnitude + Double.MIN_NORMAL;
      return magnitude < MAX_MAGNITUDE
          ? new OrientedBox(
              frame,
              frame.inWorld(low.plus(high).times(0.5)),
              high.minus(low).times(0.5).plus(new Vector(margin, margin, margin)))
          : null;
    }
  }

  /** Tries the six axes, and the normal of the two long ones. A null box is apart from nothing. */
  static boolean areApart(OrientedBox a, OrientedBox b) {
    return a != null
        && b != null
        && (a.isApartOnOwnAxis(b)
            || b.isApartOnOwnAxis(a)
            || a.isApartAlong(a.frame.along().cross(b.frame.along()), b));
  }

  private boolean isApartOnOwnAxis(OrientedBox other) {
    return isApartAlong(frame.across(), other)
        || isApartAlong(frame.normal(), other)
        || isApartAlong(frame.along(), other);
  }

  /** Right for any direction whose length is at most about 1, however it was rounded. */
  private boolean isApartAlong(Vector direction, OrientedBox other) {
    double reach = radiusAlong(direction) + other.radiusAlong(direction) + Double.MIN_NORMAL;
    return direction.magnitude() > MARGIN
        && Math.abs(direction.dot(center.minus(other.center))) > reach;
  }

  private double radiusAlong(Vector direction) {
    Vector v = frame.inFrame(direction);
    return half.x() * Math.abs(v.x()) + half.y() * Math.abs(v.y()) + half.z() * Math.abs(v.z());
  }

  boolean isSlender() {
    return half.x() > SLENDERNESS * Math.max(half.y(), half.z());
  }

  /** As {@link Ray#entry}. The ray's own roundings widen the box further. */
  double entry(Ray ray) {
    if (!ray.isTame()) {
      return 0;
    }
    double margin = MARGIN * ray.start().magnitude();
    Vector reach = half.plus(new Vector(margin, margin, margin));
    Vector offset = frame.inFrame(center.minus(ray.start()));
    return Ray.entry(offset.minus(reach), offset.plus(reach), frame.inFrame(ray.direction()));
  }
}
