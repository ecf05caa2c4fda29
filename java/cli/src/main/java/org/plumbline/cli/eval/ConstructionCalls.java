package org.plumbline.cli.eval;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.Constructions;
import org.plumbline.GridConstructions;
import org.plumbline.GridPoint2;
import org.plumbline.GridPoint3;
import org.plumbline.Point2;
import org.plumbline.Point3;

/**
 * The constructions as operations of {@code eval}. Every double is printed to read back exactly.
 */
final class ConstructionCalls {
  private static final String NONE = "none";
  private static final List<String> TRIANGLE = List.of("px", "py", "qx", "qy", "rx", "ry");
  private static final List<String> TWO_SEGMENTS =
      List.of("px", "py", "qx", "qy", "rx", "ry", "sx", "sy");
  private static final List<String> TETRAHEDRON =
      List.of("px", "py", "pz", "qx", "qy", "qz", "rx", "ry", "rz", "sx", "sy", "sz");

  private ConstructionCalls() {}

  static List<Operation> operations() {
    return List.of(
        operation(
            "intersection",
            "The common point of segments pq and rs, none, or overlap and its two ends.",
            TWO_SEGMENTS,
            ConstructionCalls::intersection,
            ConstructionCalls::gridIntersection),
        operation(
            "segmentOverlap",
            "The two ends of what segments pq and rs share, or none if that is at most a point.",
            TWO_SEGMENTS,
            ConstructionCalls::segmentOverlap,
            null),
        operation(
            "lineIntersection",
            "The common point of lines pq and rs, or none.",
            TWO_SEGMENTS,
            ConstructionCalls::lineIntersection,
            null),
        operation(
            "segmentRelation",
            "Whether segments pq and rs are disjoint, crossing, touching or overlapping.",
            TWO_SEGMENTS,
            ConstructionCalls::segmentRelation,
            null),
        operation(
            "circumcenter2d",
            "The center of the circle through p, q and r, or none.",
            TRIANGLE,
            ConstructionCalls::circumcenter2d,
            ConstructionCalls::gridCircumcenter2d),
        operation(
            "circumcenter3d",
            "The center of the sphere through p, q, r and s, or none.",
            TETRAHEDRON,
            ConstructionCalls::circumcenter3d,
            ConstructionCalls::gridCircumcenter3d),
        operation(
            "linePlaneIntersection",
            "The common point of the line pq and the plane rst, or none.",
            Stream.concat(TETRAHEDRON.stream(), Stream.of("tx", "ty", "tz")).toList(),
            a ->
                Constructions.linePlaneIntersection(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11],
                        a[12], a[13], a[14])
                    .map(ConstructionCalls::text)
                    .orElse(NONE),
            null),
        operation(
            "projection2d",
            "The point of the line pq that is nearest to r, or none.",
            TRIANGLE,
            a ->
                Constructions.projection2d(a[0], a[1], a[2], a[3], a[4], a[5])
                    .map(ConstructionCalls::text)
                    .orElse(NONE),
            null),
        operation(
            "projection3d",
            "The same in space.",
            TETRAHEDRON.subList(0, 9),
            a ->
                Constructions.projection3d(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8])
                    .map(ConstructionCalls::text)
                    .orElse(NONE),
            null));
  }

  private static Operation operation(
      String name,
      String summary,
      List<String> parameters,
      Function<double[], String> onDoubles,
      Function<int[], String> onInts) {
    Optional<Function<double[], String>> onGrid =
        Optional.ofNullable(onInts).map(call -> row -> call.apply(toInts(row, parameters)));
    return new Operation(name, summary, parameters, onDoubles, Optional.empty(), onGrid);
  }

  private static int[] toInts(double[] row, List<String> parameters) {
    int[] ints = new int[row.length];
    for (int i = 0; i < row.length; i++) {
      ints[i] = (int) row[i];
      if (ints[i] != row[i]) {
        throw new IllegalArgumentException(
            String.format(
                "%s is %s, but --grid takes integers from %s to %s",
                parameters.get(i), row[i], Integer.MIN_VALUE, Integer.MAX_VALUE));
      }
    }
    return ints;
  }

  private static String intersection(double[] a) {
    return Constructions.segmentIntersection(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7])
        .map(ConstructionCalls::text)
        .or(
            () ->
                Constructions.segmentOverlap(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7])
                    .map(shared -> "overlap " + text(shared.start()) + " " + text(shared.end())))
        .orElse(NONE);
  }

  private static String gridIntersection(int[] a) {
    return GridConstructions.segmentIntersection(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7])
        .map(ConstructionCalls::text)
        .or(
            () ->
                Constructions.segmentOverlap(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7])
                    .map(shared -> "overlap " + whole(shared.start()) + " " + whole(shared.end())))
        .orElse(NONE);
  }

  private static String segmentOverlap(double[] a) {
    return Constructions.segmentOverlap(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7])
        .map(shared -> text(shared.start()) + " " + text(shared.end()))
        .orElse(NONE);
  }

  private static String lineIntersection(double[] a) {
    return Constructions.lineIntersection(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7])
        .map(ConstructionCalls::text)
        .orElse(NONE);
  }

  private static String segmentRelation(double[] a) {
    return Constructions.segmentRelation(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7])
        .name()
        .toLowerCase(Locale.ROOT);
  }

  private static String circumcenter2d(double[] a) {
    return Constructions.circumcenter2d(a[0], a[1], a[2], a[3], a[4], a[5])
        .map(ConstructionCalls::text)
        .orElse(NONE);
  }

  private static String gridCircumcenter2d(int[] a) {
    return GridConstructions.circumcenter2d(a[0], a[1], a[2], a[3], a[4], a[5])
        .map(ConstructionCalls::text)
        .orElse(NONE);
  }

  private static String circumcenter3d(double[] a) {
    return Constructions.circumcenter3d(
            a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11])
        .map(ConstructionCalls::text)
        .orElse(NONE);
  }

  private static String gridCircumcenter3d(int[] a) {
    return GridConstructions.circumcenter3d(
            a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11])
        .map(ConstructionCalls::text)
        .orElse(NONE);
  }

  private static String whole(Point2 point) {
    return (long) point.x() + " " + (long) point.y();
  }

  private static String text(Point2 point) {
    return point.x() + " " + point.y();
  }

  private static String text(Point3 point) {
    return point.x() + " " + point.y() + " " + point.z();
  }

  private static String text(GridPoint2 point) {
    return point.x() + " " + point.y();
  }

  private static String text(GridPoint3 point) {
    return point.x() + " " + point.y() + " " + point.z();
  }
}
