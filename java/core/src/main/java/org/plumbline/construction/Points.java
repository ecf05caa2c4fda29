package org.plumbline.construction;

import org.plumbline.GridPoint2;
import org.plumbline.GridPoint3;
import org.plumbline.Point2;
import org.plumbline.Point3;
import org.plumbline.Segment2;

/** Makes the records of constructions, in the one form that the model of the JVM knows. */
public final class Points {
  private Points() {}

  public static Point2 of2(double x, double y) {
    return new Point2(x, y);
  }

  public static Point3 of3(double x, double y, double z) {
    return new Point3(x, y, z);
  }

  public static GridPoint2 onGrid2(long x, long y) {
    return new GridPoint2(x, y);
  }

  public static GridPoint3 onGrid3(long x, long y, long z) {
    return new GridPoint3(x, y, z);
  }

  static Segment2 segment(Point2 start, Point2 end) {
    return new Segment2(start, end);
  }
}
