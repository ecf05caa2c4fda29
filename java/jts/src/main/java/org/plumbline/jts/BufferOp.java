package org.plumbline.jts;

import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.plumbline.planar.Buffer;

/**
 * In place of JTS's class of this name, with the guarantees of {@link Buffer}: the input is not
 * simplified, no ring is dropped on a guess, and nothing is tried again at a lower precision.
 *
 * <p>As in JTS the result is a {@code Polygon}, which may be empty, or a {@code MultiPolygon}, with
 * clockwise shells and the factory, the SRID and the precision model of the input. Unlike there, an
 * invalid polygon means what it does in {@link Overlay}, and the simplify factor is ignored.
 *
 * <p>{@link IllegalArgumentException} is thrown for a coordinate or a distance that is NaN or
 * infinite, a result beyond the range of the precision model, and more than 65,536 segments to a
 * quadrant. Fewer than one count as one.
 */
public final class BufferOp {
  /** As {@link BufferParameters#CAP_ROUND}. */
  public static final int CAP_ROUND = BufferParameters.CAP_ROUND;

  /** As {@link BufferParameters#CAP_FLAT}. */
  public static final int CAP_BUTT = BufferParameters.CAP_FLAT;

  /** As {@link BufferParameters#CAP_FLAT}. */
  public static final int CAP_FLAT = BufferParameters.CAP_FLAT;

  /** As {@link BufferParameters#CAP_SQUARE}. */
  public static final int CAP_SQUARE = BufferParameters.CAP_SQUARE;

  private final Geometry geometry;
  private final BufferParameters parameters;

  /** Starts with round joins and caps, and 8 segments to a quadrant. */
  public BufferOp(Geometry g) {
    this(g, new BufferParameters());
  }

  /** Starts with some parameters, which the setters change. */
  public BufferOp(Geometry g, BufferParameters bufParams) {
    geometry = Objects.requireNonNull(g, "geometry");
    parameters = Objects.requireNonNull(bufParams, "parameters");
  }

  /** Returns the buffer with round joins and caps, and 8 segments to a quadrant. */
  public static Geometry bufferOp(Geometry g, double distance) {
    return new BufferOp(g).getResultGeometry(distance);
  }

  /** Returns the buffer with some parameters. */
  public static Geometry bufferOp(Geometry g, double distance, BufferParameters params) {
    return new BufferOp(g, params).getResultGeometry(distance);
  }

  /** Returns the buffer with round joins and caps. */
  public static Geometry bufferOp(Geometry g, double distance, int quadrantSegments) {
    return bufferOp(g, distance, new BufferParameters(quadrantSegments));
  }

  /** Returns the buffer with round joins. */
  public static Geometry bufferOp(
      Geometry g, double distance, int quadrantSegments, int endCapStyle) {
    return bufferOp(g, distance, new BufferParameters(quadrantSegments, endCapStyle));
  }

  /** Sets one of the caps of {@link BufferParameters}. */
  public void setEndCapStyle(int endCapStyle) {
    parameters.setEndCapStyle(endCapStyle);
  }

  /** Sets the number of chords to a quarter circle. */
  public void setQuadrantSegments(int quadrantSegments) {
    parameters.setQuadrantSegments(quadrantSegments);
  }

  /** Returns the buffer at a distance. */
  public Geometry getResultGeometry(double distance) {
    return new Assembly(geometry, List.of(), Assembly.Style.LIKE_JTS)
        .polygons(buffer().of(new Parts(geometry).shape(), distance));
  }

  private Buffer buffer() {
    Buffer buffer = Buffer.on(JtsPlanar.roundingOf(geometry)).withJoin(join()).withCap(cap());
    if (parameters.getQuadrantSegments() != BufferParameters.DEFAULT_QUADRANT_SEGMENTS) {
      buffer = buffer.withQuadrantSegments(Math.max(1, parameters.getQuadrantSegments()));
    }
    if (join() == Buffer.Join.MITRE) {
      buffer = buffer.withMitreLimit(Math.max(0, parameters.getMitreLimit()));
    }
    return parameters.isSingleSided() ? buffer.oneSided() : buffer;
  }

  private Buffer.Join join() {
    return switch (parameters.getJoinStyle()) {
      case BufferParameters.JOIN_ROUND -> Buffer.Join.ROUND;
      case BufferParameters.JOIN_MITRE -> Buffer.Join.MITRE;
      case BufferParameters.JOIN_BEVEL -> Buffer.Join.BEVEL;
      default ->
          throw new IllegalArgumentException(
              "there is no join style with the code " + parameters.getJoinStyle());
    };
  }

  private Buffer.Cap cap() {
    return switch (parameters.getEndCapStyle()) {
      case CAP_ROUND -> Buffer.Cap.ROUND;
      case CAP_FLAT -> Buffer.Cap.FLAT;
      case CAP_SQUARE -> Buffer.Cap.SQUARE;
      default ->
          throw new IllegalArgumentException(
              "there is no cap style with the code " + parameters.getEndCapStyle());
    };
  }
}
