package org.plumbline.jts;

import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.planar.Buffer;
import org.plumbline.planar.Checked;
import org.plumbline.planar.Polygons;

/**
 * A {@link Buffer} on JTS geometries, whatever their precision model says. A result is a {@code
 * Polygon} or a {@code MultiPolygon} with counterclockwise shells, no Z or M, and the factory and
 * the SRID of the input. {@link BufferOp} follows JTS instead.
 */
public final class JtsBuffer {
  private final Buffer buffer;

  /** Takes the style and the rounding of a buffer. */
  public JtsBuffer(Buffer buffer) {
    this.buffer = Objects.requireNonNull(buffer, "buffer");
  }

  /** As {@link Buffer#of}. */
  public Geometry of(Geometry geometry, double distance) {
    return like(geometry, buffer.of(new Parts(geometry).shape(), distance));
  }

  /** As {@link Buffer#certify}. */
  public Checked<Geometry> certify(Geometry geometry, double distance) {
    Checked<Polygons> checked = buffer.certify(new Parts(geometry).shape(), distance);
    Geometry result = like(geometry, checked.result());
    // A factory may store coordinates as floats, so the geometry is read back.
    boolean isSame = new Parts(result).polygons().equals(checked.result());
    return new Checked<>(result, checked.isCertified() && isSame, checked.reach());
  }

  private static Geometry like(Geometry model, Polygons result) {
    return new Assembly(model, List.of(), Assembly.Style.PLAIN).polygons(result);
  }
}
