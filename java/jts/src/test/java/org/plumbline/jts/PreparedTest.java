package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.jts.RelateNGTest.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.prep.PreparedGeometry;

class PreparedTest {
  private static final String AREA =
      "MULTIPOLYGON (((0 0, 8 0, 8 8, 0 8, 0 0), (1 1, 3 1, 3 3, 1 1)), ((6 6, 12.5 7, 7 11, 6 6)))";
  private static final String MIXED =
      "GEOMETRYCOLLECTION (" + AREA + ", LINESTRING (20 0, 22 2), POINT (30 0))";

  private static byte[] bytesOf(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static Object restored(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  /** On several threads, and with so many points that the raster is made meanwhile. */
  private static void assertLocates(PointOnGeometryLocator locator) {
    PointInAreaLocator plain = new PointInAreaLocator(read(AREA));
    IntStream.range(0, 60 * 60)
        .parallel()
        .mapToObj(i -> new Coordinate(i % 60 / 4.0 - 1, (i - i % 60) / 240.0 - 1))
        .forEach(point -> assertEquals(plain.locate(point), locator.locate(point)));
  }

  private static void assertIsMixed(PreparedGeometry prepared) {
    assertEquals(read(MIXED), prepared.getGeometry());
    assertTrue(prepared.contains(read(MIXED)) && prepared.within(read(MIXED)));
    assertTrue(prepared.touches(read("POINT (20 0)")));
  }

  @Test
  void locatesAsTheProvedWindingNumberDoes() {
    assertLocates(new IndexedPointInAreaLocator(read(AREA)));
    assertLocates(new IndexedPointInAreaLocator(read(MIXED)));
    Coordinate point = new Coordinate(2, 1);
    assertEquals(
        Location.INTERIOR,
        new IndexedPointInAreaLocator(read("LINEARRING (0 0, 4 0, 4 4, 0 0)")).locate(point));
    assertEquals(
        Location.EXTERIOR, new IndexedPointInAreaLocator(read("POLYGON EMPTY")).locate(point));
    assertThrows(
        IllegalArgumentException.class,
        () -> new IndexedPointInAreaLocator(read(AREA)).locate(new Coordinate(Double.NaN, 0)));
  }

  @Test
  void aLaterChangeToTheGeometryChangesNoAnswer() {
    Geometry line = read("LINESTRING (0 0, 2 2)");
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(line);
    line.getCoordinates()[1].y = 9;
    line.geometryChanged();
    assertTrue(prepared.contains(read("POINT (1 1)")));
  }

  @Test
  void survivesSerialization() throws Exception {
    assertLocates(
        (PointOnGeometryLocator) restored(bytesOf(new IndexedPointInAreaLocator(read(AREA)))));
    assertIsMixed(
        (PreparedGeometry) restored(bytesOf(PreparedGeometryFactory.prepare(read(MIXED)))));
  }

  @Test
  void opensWhatWasStored() throws Exception {
    try (InputStream in = PreparedTest.class.getResourceAsStream("stored-2/prepared.ser")) {
      List<?> stored = (List<?>) restored(in.readAllBytes());
      assertLocates((PointOnGeometryLocator) stored.get(0));
      assertIsMixed((PreparedGeometry) stored.get(1));
    }
  }

  @Test
  void noticesADamagedCoordinate() throws IOException {
    byte[] bytes = bytesOf(new IndexedPointInAreaLocator(read(AREA)));
    String coordinate =
        new String(ByteBuffer.allocate(8).putDouble(12.5).array(), StandardCharsets.ISO_8859_1);
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf(coordinate) + 7] ^= 1;
    assertThrows(InvalidObjectException.class, () -> restored(bytes));
  }
}
