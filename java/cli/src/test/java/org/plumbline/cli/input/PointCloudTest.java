package org.plumbline.cli.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.cli.Run;

/** Point clouds, put together here by ASPRS's specification of LAS 1.4. */
class PointCloudTest {
  private static final int[] RECORD_BYTES = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};

  /** Hundredths of x, y and z, a class, and 1 if it is withheld. */
  private static final int[][] POINTS = {
    {7, 0, 110, 2, 0},
    {1000, 1, 229, 2, 0},
    {-3, 1001, 57, 2, 0},
    {400, 400, 2000, 5, 0},
    {9, 9, 9, 2, 1}
  };

  private static final String GROUND =
      "500000.07 5000000 1.1\n500010 5000000.01 2.29\n499999.97 5000010.01 0.57\n";

  @TempDir Path folder;

  /** With one record of a reference system, unless its content is empty. */
  private static ByteBuffer cloud(int format, int record, byte[] system) {
    boolean isNew = format >= 6;
    int header = isNew ? 375 : format >= 4 ? 235 : 227;
    int first = header + (system.length == 0 ? 0 : 54 + system.length);
    ByteBuffer out =
        ByteBuffer.allocate(first + POINTS.length * RECORD_BYTES[format])
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put("LASF".getBytes(US_ASCII))
        .put(24, (byte) 1)
        .put(25, (byte) (isNew ? 4 : format >= 4 ? 3 : 2));
    out.position(94).putShort((short) header).putInt(first).putInt(system.length == 0 ? 0 : 1);
    out.put((byte) format).putShort((short) RECORD_BYTES[format]).putInt(isNew ? 0 : POINTS.length);
    out.position(131).asDoubleBuffer().put(new double[] {0.01, 0.01, 0.01, 500_000, 5_000_000, 0});
    if (isNew) {
      out.putLong(247, POINTS.length);
    }
    if (system.length > 0) {
      out.put(header + 2, "LASF_Projection".getBytes(US_ASCII)).put(header + 54, system);
      out.position(header + 18).putShort((short) record).putShort((short) system.length);
    }
    for (int i = 0; i < POINTS.length; i++) {
      int[] point = POINTS[i];
      int at = first + i * RECORD_BYTES[format];
      out.position(at).putInt(point[0]).putInt(point[1]).putInt(point[2]);
      out.put(at + 14, (byte) (isNew ? 0x11 : 0x09)); // the first return of one
      if (isNew) {
        out.put(at + 15, (byte) (point[4] << 2)).put(at + 16, (byte) point[3]);
      } else {
        out.put(at + 15, (byte) (point[4] << 7 | point[3]));
      }
    }
    return out;
  }

  private static ByteBuffer cloud(int format) {
    return cloud(format, 0, new byte[0]);
  }

  private Path file(ByteBuffer bytes) throws IOException {
    return Files.write(folder.resolve("a.las"), bytes.array());
  }

  private static Run surface(String input, Object file, String option) {
    return plumbline(input, "delaunay", "--heights", "--output-format=off", file, option);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void readsEveryFormatOfPoints(int format) throws IOException {
    Path file = file(cloud(format));
    assertEquals(
        surface(GROUND, "-", "--threads=1").output(), surface("", file, "--classes=2").output());
    Run all = surface("", file, "--threads=1");
    assertEquals(surface(GROUND + "500004 5000004 20", "-", "--threads=1").output(), all.output());
    assertTrue(
        all.err().contains("1 point marked as withheld") && all.err().contains("--classes 2"),
        all.err());
  }

  @Test
  void aClassAbove31IsItsOwn() throws IOException {
    ByteBuffer cloud = cloud(6).put(375 + 3 * 30 + 16, (byte) 130);
    assertTrue(surface("", file(cloud), "--classes=2").output().startsWith("OFF\n3 "));
    assertTrue(surface("", file(cloud), "--classes=2,130").output().startsWith("OFF\n4 "));
  }

  /** Each point is a chunk, which holds it as it is, and then four bytes that start the decoder. */
  private static byte[] laz() {
    ByteBuffer layout = ByteBuffer.allocate(40).order(ByteOrder.LITTLE_ENDIAN);
    layout
        .putShort((short) 2)
        .putShort((short) 0)
        .putInt(0x0202)
        .putInt(0)
        .putInt(1)
        .putLong(-1)
        .putLong(-1);
    layout.asShortBuffer().put(new short[] {1, 6, 20, 2});
    ByteBuffer plain = cloud(0, 22204, layout.array());
    plain.put(227 + 2, "laszip encoded\0".getBytes(US_ASCII)).put(104, (byte) 0x80);
    int first = plain.getInt(96);
    ByteBuffer out =
        ByteBuffer.allocate(first + 8 + 24 * POINTS.length).order(ByteOrder.LITTLE_ENDIAN);
    out.put(plain.array(), 0, first).putLong(first);
    for (int i = 0; i < POINTS.length; i++) {
      out.put(plain.array(), first + 20 * i, 20).putInt(0);
    }
    return out.array();
  }

  @Test
  void readsLaz() throws IOException {
    Path packed = Files.write(folder.resolve("a.laz"), laz());
    assertEquals(
        surface(GROUND, "-", "--threads=1").output(), surface("", packed, "--classes=2").output());
    Files.write(packed, Arrays.copyOf(laz(), laz().length - 40));
    plumbline("", "hull", packed).assertRefused(packed.toString());
  }

  @Test
  void keepsTheSystem() throws IOException {
    ByteBuffer keys = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    keys.asShortBuffer().put(new short[] {1, 1, 0, 1, 3072, 0, 1, 25832});
    byte[] text = "PROJCS[\"any\",AUTHORITY[\"EPSG\",\"25832\"]]\0".getBytes(US_ASCII);
    for (ByteBuffer cloud :
        new ByteBuffer[] {cloud(1, 34735, keys.array()), cloud(6, 2112, text)}) {
      String wkt = plumbline("", "hull", file(cloud), "--output-format=wkt").output();
      assertTrue(wkt.startsWith("SRID=25832;"), wkt);
    }
  }

  @Test
  void aSystemWithHeightsFitsItsPartInThePlane() throws IOException {
    String both = "COMPD_CS[\"a ] b\",PROJCS[\"a\",AUTHORITY[\"EPSG\",\"25832\"]],VERT_CS[\"b\"]]";
    Path file = file(cloud(6, 2112, both.getBytes(US_ASCII)));
    String line = "SRID=%d;LINESTRING Z (500001 5000001 1, 500002 5000002 2)";
    assertTrue(
        surface(line.formatted(25832), file, "--constraints=-").output().startsWith("OFF\n6 "));
    surface(line.formatted(25833), file, "--constraints=-").assertRefused("EPSG:25833");
  }

  @Test
  void refusesCountsThatTheFileBelies() throws IOException {
    plumbline("", "hull", file(cloud(1).putInt(107, 6)))
        .assertRefused("too short for the 6 points");
    plumbline("", "hull", file(cloud(1).putInt(100, -1))).assertRefused("too short");
    plumbline("", "hull", file(cloud(6).putLong(247, 1L << 40)))
        .assertRefused("limit of 500000000");
    plumbline("", "hull", file(cloud(1).put(104, (byte) 0x81).putInt(107, 400_000_000)))
        .assertRefused("limit of 64 MiB");
  }
}
