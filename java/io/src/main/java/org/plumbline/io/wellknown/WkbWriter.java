package org.plumbline.io.wellknown;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.Ordinate;
import org.locationtech.jts.io.WKBWriter;
import org.plumbline.io.figure.Shapes;
import org.plumbline.io.layer.Ordinates;

/**
 * Well-known binary, little-endian, with PostGIS's flags for Z, M and an SRID where there are any.
 */
public final class WkbWriter {
  private WkbWriter() {}

  public static byte[] bytes(Shapes shapes) {
    Geometry[] parts =
        IntStream.range(0, shapes.count()).mapToObj(shapes.shape()).toArray(Geometry[]::new);
    Geometry all =
        shapes.isCollection() ? new GeometryFactory().createGeometryCollection(parts) : parts[0];
    all.setSRID(parts.length == 0 ? 0 : parts[0].getSRID());
    Ordinates has = Ordinates.of(all);
    int dimension = 2 + (has.hasZ() ? 1 : 0) + (has.hasM() ? 1 : 0);
    WKBWriter writer = new WKBWriter(dimension, ByteOrderValues.LITTLE_ENDIAN, all.getSRID() != 0);
    if (has.hasM()) {
      writer.setOutputOrdinates(has.hasZ() ? Ordinate.createXYZM() : Ordinate.createXYM());
    }
    return writer.write(all);
  }
}
