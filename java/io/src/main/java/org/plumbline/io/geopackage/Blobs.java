package org.plumbline.io.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.wellknown.WkbReader;
import org.plumbline.io.wellknown.WkbWriter;

/** A geometry as a GeoPackage stores it: a header, perhaps a box, and ISO's WKB (clause 2.1.3). */
final class Blobs {
  private static final int HEADER_BYTES = 8;
  private static final int LITTLE_ENDIAN = 1;
  private static final int PLANE_BOX = 2;
  private static final int EMPTY = 0x10;
  private static final int EXTENDED = 0x20;

  /** How many doubles the box has, by three bits of the flags. */
  private static final int[] BOX_SIZES = {0, 4, 6, 6, 8};

  private Blobs() {}

  static Geometry decode(byte[] blob, Geometries geometries) {
    if (blob.length < HEADER_BYTES || blob[0] != 'G' || blob[1] != 'P' || blob[2] != 0) {
      throw new IllegalArgumentException("the geometry has no header of a GeoPackage");
    }
    int box = blob[3] >> 1 & 7;
    if (box >= BOX_SIZES.length || (blob[3] & EXTENDED) != 0) {
      throw new IllegalArgumentException("the geometry has flags of an extension that is not read");
    }
    int start = Math.min(blob.length, HEADER_BYTES + Double.BYTES * BOX_SIZES[box]);
    return WkbReader.parse(Arrays.copyOfRange(blob, start, blob.length), geometries);
  }

  static byte[] encode(Geometry geometry, int system) {
    byte[] wkb = WkbWriter.iso(geometry);
    Envelope box = geometry.getEnvelopeInternal();
    int boxBytes = box.isNull() ? 0 : Double.BYTES * BOX_SIZES[1];
    ByteBuffer out =
        ByteBuffer.allocate(HEADER_BYTES + boxBytes + wkb.length).order(ByteOrder.LITTLE_ENDIAN);
    out.put(new byte[] {'G', 'P', 0, (byte) (LITTLE_ENDIAN | (box.isNull() ? EMPTY : PLANE_BOX))});
    out.putInt(system);
    if (!box.isNull()) {
      out.putDouble(box.getMinX()).putDouble(box.getMaxX());
      out.putDouble(box.getMinY()).putDouble(box.getMaxY());
    }
    return out.put(wkb).array();
  }
}
