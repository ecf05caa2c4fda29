package org.plumbline.mesh.solid;

/** Three axes whose exact products differ from those of orthonormal ones by less than 2^-48. */
record Frame(Vector along, Vector across, Vector normal) {
  static final Frame WORLD = new Frame(Vector.X, Vector.Y, Vector.Z);

  private static final double MAX_SKEW = 0x1p-49;

  /** The frame of a triangle's longest side and of its plane. */
  static Frame of(Faces faces, int triangle) {
    Vector a = Vector.ofCorner(faces, triangle, 0);
    Vector ab = Vector.ofCorner(faces, triangle, 1).minus(a);
    Vector ac = Vector.ofCorner(faces, triangle, 2).minus(a);
    Vector along = longer(longer(ab, ac), ac.minus(ab)).unit();
    Frame own = near(along, ab.unit().cross(ac.unit()));
    if (own.isOrthonormal()) {
      return own;
    }
    Frame any = near(along, Math.abs(along.x()) < 0.5 ? Vector.X : Vector.Y);
    return any.isOrthonormal() ? any : WORLD;
  }

  private static Vector longer(Vector a, Vector b) {
    return a.magnitude() >= b.magnitude() ? a : b;
  }

  private static Frame near(Vector along, Vector normal) {
    Vector across = normal.cross(along).unit();
    return new Frame(along, across, along.cross(across));
  }

  private boolean isOrthonormal() {
    return inFrame(along).minus(Vector.X).magnitude() <= MAX_SKEW
        && inFrame(across).minus(Vector.Y).magnitude() <= MAX_SKEW
        && inFrame(normal).minus(Vector.Z).magnitude() <= MAX_SKEW;
  }

  Vector inFrame(Vector v) {
    return new Vector(along.dot(v), across.dot(v), normal.dot(v));
  }

  Vector inWorld(Vector v) {
    return along.times(v.x()).plus(across.times(v.y())).plus(normal.times(v.z()));
  }
}
