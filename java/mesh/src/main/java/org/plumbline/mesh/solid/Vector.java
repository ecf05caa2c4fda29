package org.plumbline.mesh.solid;

/** A point or a direction in rounded arithmetic, for bounds and guesses. It decides no answer. */
record Vector(double x, double y, double z) {
  static final Vector X = new Vector(1, 0, 0);
  static final Vector Y = new Vector(0, 1, 0);
  static final Vector Z = new Vector(0, 0, 1);

  static Vector at(double[] xyz, int point) {
    return new Vector(xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
  }

  static Vector ofCorner(Faces faces, int triangle, int corner) {
    return at(faces.xyz, faces.corners[3 * triangle + corner]);
  }

  void store(double[] xyz, int point) {
    xyz[3 * point] = x;
    xyz[3 * point + 1] = y;
    xyz[3 * point + 2] = z;
  }

  Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  Vector times(double factor) {
    return new Vector(factor * x, factor * y, factor * z);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Not finite if this has no length. */
  Vector unit() {
    Vector scaled = times(1 / magnitude());
    return scaled.times(1 / Math.sqrt(scaled.dot(scaled)));
  }

  /** The largest coordinate, without its sign. */
  double magnitude() {
    return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
  }
}
