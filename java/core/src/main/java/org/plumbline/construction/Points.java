package org.plumbline.construction;

import org.plumbline.Point2;
import org.plumbline.Point3;

/** Makes the records of constructions, in the one form that the model of the JVM knows. */
public final class Points {
  private Points() {}

  public static Point2 of2(double x, double y) {
    return new Point2(x, y);
  }

  public static Point3 of3(double x, double y, double z) {
    return new Point3(x, y, z);
  }
}
