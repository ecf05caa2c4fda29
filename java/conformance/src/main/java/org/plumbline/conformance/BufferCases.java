package org.plumbline.conformance;

import static org.plumbline.conformance.PlanarCases.require;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.plumbline.conformance.Outcome.State;
import org.plumbline.io.terminal.Failure;
import org.plumbline.jts.BufferOp;
import org.plumbline.jts.JtsBuffer;
import org.plumbline.jts.JtsShapes;
import org.plumbline.oracle.Buffers;
import org.plumbline.oracle.PointSet;
import org.plumbline.oracle.Validity;
import org.plumbline.planar.Buffer;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;

/** Buffers. Round ones are judged by exact distances, and all must be certified. */
final class BufferCases {
  static final String MATCHER = "org.locationtech.jtstest.testrunner.BufferResultMatcher";

  /** The share of the distance by which JTS's runner lets two boundaries differ. */
  private static final double STORED_TOLERANCE = 0.01;

  private BufferCases() {}

  /** A report, with the tags distance, expect and perhaps step. */
  static String check(List<Geometry> given, Map<String, String> tags) {
    require(
        given.size() == 1 && tags.containsKey("distance"),
        "a buffer needs one geometry and a '# distance:' line");
    double step = Double.parseDouble(tags.getOrDefault("step", "0"));
    PrecisionModel model = step == 0 ? new PrecisionModel() : new PrecisionModel(1 / step);
    Geometry input = new GeometryFactory(model).createGeometry(given.get(0));
    Polygons result =
        JtsShapes.toPolygons(judged(input, Double.parseDouble(tags.get("distance")), false));
    int holes = result.ringStarts().length - 1 - result.count();
    String answer =
        result.count() == 0
            ? "empty"
            : count(result.count(), "polygon") + " with " + count(holes, "hole");
    String expected = tags.getOrDefault("expect", "");
    require(answer.equals(expected), "buffer gave '" + answer + "', expected '" + expected + "'");
    return answer + ", within the bound";
  }

  private static String count(int count, String noun) {
    return count > 1 ? Failure.count(count, noun) : (count == 0 ? "no " : "one ") + noun;
  }

  /** A case of JTS. Its arcs have other vertices, so it is compared as JTS's runner does. */
  static Outcome check(Geometry input, double distance, boolean isMitred, Geometry stored) {
    Geometry result = judged(input, distance, isMitred);
    if (isNear(result, stored, STORED_TOLERANCE * Math.abs(distance))) {
      return new Outcome(State.PASSED, "as stored");
    }
    require(!isMitred, "the result is not the stored one: " + result);
    return new Outcome(State.DIFFERS, "not near the stored result, but within the exact bound");
  }

  private static boolean isNear(Geometry a, Geometry b, double tolerance) {
    return (a.isEmpty() || b.isEmpty())
        ? a.isEmpty() == b.isEmpty()
        : DiscreteHausdorffDistance.distance(a.getBoundary(), b.getBoundary(), 0.25) <= tolerance
            || a.equalsTopo(b);
  }

  private static Geometry judged(Geometry input, double distance, boolean isMitred) {
    BufferParameters parameters = new BufferParameters();
    parameters.setJoinStyle(isMitred ? BufferParameters.JOIN_MITRE : BufferParameters.JOIN_ROUND);
    Geometry result = BufferOp.bufferOp(input, distance, parameters);
    double step = input.getPrecisionModel().isFloating() ? 0 : input.getPrecisionModel().gridSize();
    Buffer buffer =
        Buffer.on(step == 0 ? Planar.onDoubles() : Planar.onGrid(step))
            .withJoin(isMitred ? Buffer.Join.MITRE : Buffer.Join.ROUND);
    require(new JtsBuffer(buffer).certify(input, distance).isCertified(), "the checker rejects it");
    List<double[][]> shape = ExactShapes.wellWound(result);
    PointSet set = ExactShapes.pointSet(input);
    (isMitred
            ? Validity.ofShape(shape)
            : new Buffers(set, distance, buffer.arcError(), Buffers.slack(set, distance) + step)
                .faultOf(shape))
        .ifPresent(fault -> require(false, fault));
    return result;
  }
}
