package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.BoxedPredicates;
import org.plumbline.Interval;
import org.plumbline.Point2;
import org.plumbline.Real;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;

/** Flips each bit of the serial forms of all three libraries, since this one sees them all. */
class BitFlipTest {
  /** A damaged length would otherwise ask for gigabytes. */
  private static final ObjectInputFilter SMALL =
      ObjectInputFilter.Config.createFilter("maxarray=10000");

  static Stream<Object> samples() {
    double[] xy = {0, 0, 4, 0, 0, 4, 1, 1};
    double[] xyz = {0, 0, 0, 4, 0, 0, 0, 4, 0, 1, 1, 4};
    return Stream.of(
        Interval.of(-0.1, 3),
        Interval.of(0, 0),
        BoxedPredicates.of(0, 0, 24, 24),
        Real.of("0.1").add(Real.of(2).sqrt()),
        Polygons.ofRings(xy),
        Polygons.ofRings(),
        Polylines.ofLines(xy),
        org.plumbline.planar.Shape.of(Polygons.ofRings(xy), Polylines.ofLines(xy), xy),
        Planar.onDoubles().node(xy),
        Delaunay2d.of(xy),
        Delaunay2d.of(new double[0]),
        Delaunay3d.of(xyz),
        ConvexHull.of3d(xyz),
        TriangleMesh.of(xyz, new int[] {0, 1, 2}),
        ConstrainedDelaunay2d.of(xy, new int[] {0, 3}),
        Terrain.of(xyz, new int[0]),
        Voronoi2d.of(Arrays.copyOf(xy, 4), -1, -1, 5, 5),
        new Defect(Defect.Kind.FLAT, 3, -1, "flat"),
        new Defect(null, 0, 0, null));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void noCopyLoadsAsAnotherObject(Object sample) throws IOException, ClassNotFoundException {
    assertEquals(List.of(), undetected(write(sample)));
  }

  /** These limits are documented, and show that the search finds what there is to find. */
  @Test
  void recordsAndVersionOneHaveNoChecksum() throws IOException, ClassNotFoundException {
    assertFalse(undetected(write(new Point2(1, 2))).isEmpty());
    try (InputStream in = getClass().getResourceAsStream("stored-1/Defect.ser")) {
      assertFalse(undetected(in.readAllBytes()).isEmpty());
    }
  }

  private static List<Integer> undetected(byte[] stream)
      throws IOException, ClassNotFoundException {
    byte[] right = write(read(stream));
    List<Integer> bits = new ArrayList<>();
    for (int bit = 0; bit < Byte.SIZE * stream.length; bit++) {
      byte[] damaged = stream.clone();
      damaged[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
      if (loadsAsAnother(damaged, right)) {
        bits.add(bit);
      }
    }
    return bits;
  }

  private static boolean loadsAsAnother(byte[] damaged, byte[] right) throws IOException {
    Object loaded;
    try {
      loaded = read(damaged);
    } catch (IOException | ClassNotFoundException | RuntimeException refused) {
      return false;
    }
    // One bit makes the object's tag that of a class descriptor, and then no code of ours runs.
    return !(loaded instanceof ObjectStreamClass) && !Arrays.equals(write(loaded), right);
  }

  private static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return bytes.toByteArray();
  }

  private static Object read(byte[] stream) throws IOException, ClassNotFoundException {
    ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream));
    in.setObjectInputFilter(SMALL);
    return in.readObject();
  }
}
