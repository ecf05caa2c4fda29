package org.plumbline.cli.eval;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.Point3;
import org.plumbline.Triangles;

/** The tests on triangles in space as operations of {@code eval}. */
final class TriangleCalls {
  private TriangleCalls() {}

  static List<Operation> operations() {
    return List.of(
        operation(
            "trianglesIntersect",
            "Whether the triangles abc and pqr have a common point.",
            "abcpqr",
            v ->
                Triangles.intersect(
                    v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12],
                    v[13], v[14], v[15], v[16], v[17])),
        operation(
            "trianglesIntersectBeyondShared",
            "Whether they have one outside the corner or edge that they share.",
            "abcpqr",
            v ->
                Triangles.intersectBeyondShared(
                    v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12],
                    v[13], v[14], v[15], v[16], v[17])),
        operation(
            "segmentIntersectsTriangle",
            "Whether the segment pq meets the triangle abc.",
            "pqabc",
            v ->
                Triangles.intersectsSegment(
                    v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13], v[14], v[0], v[1], v[2],
                    v[3], v[4], v[5])),
        operation(
            "rayIntersectsTriangle",
            "Whether the ray from p through q meets the triangle abc.",
            "pqabc",
            v ->
                Triangles.intersectsRay(
                    v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13], v[14], v[0], v[1], v[2],
                    v[3], v[4], v[5])),
        operation(
            "pointOnTriangle",
            "Whether p is a point of the triangle abc.",
            "pabc",
            v ->
                Triangles.contains(
                    v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[0], v[1], v[2])),
        operation(
            "segmentTriangleCrossing",
            "The point where the segment pq passes through the triangle abc, or none.",
            "pqabc",
            v ->
                text(
                    Triangles.segmentCrossing(
                        v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13], v[14], v[0], v[1], v[2],
                        v[3], v[4], v[5]))),
        operation(
            "rayTriangleCrossing",
            "The same for the ray from p through q.",
            "pqabc",
            v ->
                text(
                    Triangles.rayCrossing(
                        v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13], v[14], v[0], v[1], v[2],
                        v[3], v[4], v[5]))));
  }

  /** Each letter of the points names one. */
  private static Operation operation(
      String name, String summary, String points, Function<double[], Object> answer) {
    return new Operation(
        name,
        summary,
        coordinatesOf(points),
        answer.andThen(Object::toString),
        Optional.empty(),
        Optional.empty());
  }

  private static List<String> coordinatesOf(String points) {
    return points
        .chars()
        .mapToObj(Character::toString)
        .flatMap(point -> Stream.of(point + "x", point + "y", point + "z"))
        .toList();
  }

  private static String text(Optional<Point3> crossing) {
    return crossing.map(point -> point.x() + " " + point.y() + " " + point.z()).orElse("none");
  }
}
