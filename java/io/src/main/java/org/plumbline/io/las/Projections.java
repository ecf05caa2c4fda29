package org.plumbline.io.las;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mreutegg.laszip4j.LASHeader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.text.Source;

/** The reference system of a point cloud, from its well-known text or its GeoTIFF keys. */
final class Projections {
  private static final String USER = "LASF_Projection";
  private static final int WKT_RECORD = 2112;
  private static final int KEYS_RECORD = 34735;
  private static final int GEOGRAPHIC_KEY = 2048;
  private static final int PROJECTED_KEY = 3072;
  private static final int USER_DEFINED = 32767;

  private Projections() {}

  static ReferenceSystem of(LASHeader header, Source source) {
    Map<Integer, ByteBuffer> records = new HashMap<>();
    // The library fails when asked for an empty list.
    if (header.getNumberOfVariableLengthRecords() > 0) {
      header
          .getVariableLengthRecords()
          .forEach(r -> keep(r.getUserID(), r.getRecordID(), r::getData, records));
    }
    if (header.getNumberOfExtendedVariableLengthRecords() > 0) {
      header
          .getExtendedVariableLengthRecords()
          .forEach(r -> keep(r.getUserID(), r.getRecordID(), r::getData, records));
    }
    String wkt =
        UTF_8.decode(records.getOrDefault(WKT_RECORD, ByteBuffer.allocate(0))).toString().trim();
    if (!wkt.isEmpty() || !records.containsKey(KEYS_RECORD)) {
      return ReferenceSystem.named(wkt);
    }
    // After a header, each key is four numbers: its id, 0 if its value follows, a count, the value.
    ShortBuffer keys = records.get(KEYS_RECORD).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    Map<Integer, Integer> values = new HashMap<>();
    for (int at = 4; at + 3 < keys.limit(); at += 4) {
      if (keys.get(at + 1) == 0) {
        values.put(Short.toUnsignedInt(keys.get(at)), Short.toUnsignedInt(keys.get(at + 3)));
      }
    }
    int code = values.getOrDefault(PROJECTED_KEY, values.getOrDefault(GEOGRAPHIC_KEY, 0));
    if (code >= USER_DEFINED) {
      source.note("its reference system has no code, and is left out");
    }
    return ReferenceSystem.ofSrid(code < USER_DEFINED ? code : 0);
  }

  private static void keep(
      String user, int id, Supplier<ByteBuffer> data, Map<Integer, ByteBuffer> records) {
    if (user.equals(USER) && (id == WKT_RECORD || id == KEYS_RECORD)) {
      records.put(id, data.get());
    }
  }
}
