package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** The files are what release 0.3.0 wrote. They must never be written again. */
class StoredChecksumsTest {
  private static final double[] TRIANGLE = {0, 0, 4, 0, 0, 3};

  @Test
  void storedSamplesOpen() throws IOException, ClassNotFoundException {
    assertEquals(Polygons.ofRings(TRIANGLE), read(stored("Polygons")));
    assertArrayEquals(TRIANGLE, ((Polylines) read(stored("Polylines"))).coordinates());
    NodedSegments noded = (NodedSegments) read(stored("NodedSegments"));
    assertArrayEquals(new double[] {0, 0, 4, 3}, noded.segments());
    assertEquals(
        Shape.of(Polygons.ofRings(TRIANGLE), Polylines.ofLines(TRIANGLE), TRIANGLE),
        read(stored("Shape")));
  }

  @Test
  void aChecksumCannotBeEscapedAsVersionOne() throws IOException {
    String stream = new String(stored("Polygons"), StandardCharsets.ISO_8859_1);
    // The fields come by name: the checksum, whose high half is the version, and then the version.
    String lowered = stream.replaceFirst("(?s)(\0\0\0\2....\0\0\0)\2", "$1\1");
    byte[] bytes = lowered.getBytes(StandardCharsets.ISO_8859_1);
    String message = assertThrows(InvalidObjectException.class, () -> read(bytes)).getMessage();
    assertTrue(message.contains("checksum"), message);
  }

  private static byte[] stored(String name) throws IOException {
    try (InputStream in =
        StoredChecksumsTest.class.getResourceAsStream("stored-2/" + name + ".ser")) {
      return in.readAllBytes();
    }
  }

  private static Object read(byte[] stream) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(stream)).readObject();
  }
}
