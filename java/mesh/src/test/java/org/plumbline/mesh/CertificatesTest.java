package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.topology.Simplices;

/** The tests of {@link MeshValidator} also put each of their damaged meshes before the checker. */
class CertificatesTest {
  private static final Cloud TRIANGLE = new Cloud(2, 0, 0, 1, 0, 0, 1);
  private static final Cloud TETRAHEDRON = new Cloud(3, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);

  @Property(tries = 200, seed = "1")
  void everyMeshWithSimplicesIsCertified(
      @ForAll Shape shape, @ForAll boolean flat, @ForAll long seed) {
    Cloud cloud = Cloud.of(shape, flat ? 2 : 3, new Random(seed).nextInt(40), seed);
    Triangulation mesh = cloud.triangulate();
    boolean hasSimplices = mesh.simplexCount() > 0;
    assertEquals(hasSimplices, mesh.certify());
    assertEquals(hasSimplices, cloud.accepts(mesh.simplices(), mesh.certificate()));
    assertEquals(
        hasSimplices, cloud.certify(relabelled(cloud, mesh.simplices(), seed), Winding.ANY));
  }

  /** Ties go by the lexicographic order, so a turned cloud has them broken anew. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void tiesMayBeBrokenInAnyWay(int axes) {
    for (Shape shape : List.of(Shape.INTEGER_GRID, Shape.SMALL_LATTICE, Shape.LATTICE_SPHERE)) {
      Cloud cloud = Cloud.of(shape, axes, 36, 1);
      Set<Object> meshes = new HashSet<>();
      for (int seed = 0; seed < 30; seed++) {
        int[] simplices = relabelled(cloud, turned(cloud, seed).triangulate().simplices(), seed);
        assertTrue(cloud.check(simplices, Winding.ANY).isEmpty());
        assertTrue(cloud.certify(simplices, Winding.ANY), shape + " " + seed);
        meshes.add(cloud.positions(simplices, axes + 1));
      }
      assertTrue(meshes.size() > 1, shape + " gave one mesh only");
    }
  }

  @Test
  void eachBoxOfAGridMayHaveEitherDiagonal() {
    Cloud grid = Cloud.of(Shape.DECIMAL_GRID, 2, 16, 0);
    int[] boxes = {0, 1, 2, 4, 5, 6, 8, 9, 10};
    for (int choices = 0; choices < (1 << boxes.length); choices++) {
      IntStream.Builder triangles = IntStream.builder();
      for (int i = 0; i < boxes.length; i++) {
        int box = boxes[i];
        (((choices >> i) & 1) == 0
                ? IntStream.of(0, 1, 5, 0, 5, 4)
                : IntStream.of(0, 1, 4, 1, 5, 4))
            .forEach(corner -> triangles.add(box + corner));
      }
      assertTrue(grid.certify(triangles.build().toArray(), Winding.POSITIVE));
    }
  }

  @Test
  void everyTriangulationOfCocircularPointsIsCertified() {
    Cloud circle = new Cloud(2, 5, 0, 4, 3, 0, 5, -3, 4, -5, 0, -4, -3, 0, -5, 3, -4);
    List<int[]> meshes = triangulations(0, circle.size() - 1);
    assertEquals(132, meshes.size());
    meshes.forEach(mesh -> assertTrue(circle.certify(mesh, Winding.POSITIVE)));
  }

  /** Two meshes of the same points, each closed by ghosts of its own, pass every local test. */
  @Test
  void twoWholeMeshesAreRefused() {
    assertTrue(TRIANGLE.accepts(new int[] {0, 1, 2}, repeated(TRIANGLE, 1)));
    assertFalse(TRIANGLE.accepts(new int[] {0, 1, 2, 0, 1, 2}, repeated(TRIANGLE, 2)));
    assertTrue(TETRAHEDRON.accepts(new int[] {0, 1, 2, 3}, repeated(TETRAHEDRON, 1)));
    assertFalse(TETRAHEDRON.accepts(new int[] {0, 1, 2, 3, 0, 1, 2, 3}, repeated(TETRAHEDRON, 2)));
  }

  @Test
  void theFormatIsAsDocumented() {
    int[] certificate = {3, 6, 9, 0, 11, 7, 1, 5, 10, 2, 8, 4, 0, 1, 2};
    assertTrue(TRIANGLE.accepts(new int[] {0, 1, 2}, certificate));
    assertArrayEquals(certificate, TRIANGLE.certificate(new int[] {0, 1, 2}));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aChangedMateOrLengthIsRefused(int axes) {
    Cloud cloud = Cloud.of(Shape.UNIFORM, axes, 7, 1);
    int[] simplices = cloud.triangulate().simplices();
    int[] certificate = cloud.certificate(simplices);
    for (int at = 0; at < certificate.length; at++) {
      int point = at - (certificate.length - cloud.size());
      for (int value : wildValues(certificate.length)) {
        boolean isRight =
            point < 0
                ? value == certificate[at]
                : value >= 0 && value < simplices.length && simplices[value] == point;
        assertEquals(isRight, cloud.accepts(simplices, Cloud.with(certificate, at, value)));
      }
      assertFalse(cloud.accepts(simplices, Arrays.copyOf(certificate, at)));
      assertFalse(
          cloud.accepts(simplices, Arrays.copyOf(certificate, certificate.length + at + 1)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void damagedCoordinatesAndSimplicesAreRefused(int axes) {
    Cloud cloud = Cloud.of(Shape.UNIFORM, axes, 7, 2);
    int[] simplices = cloud.triangulate().simplices();
    int[] certificate = cloud.certificate(simplices);
    for (int at = 0; at < simplices.length; at++) {
      for (int value : wildValues(cloud.size())) {
        int[] changed = Cloud.with(simplices, at, value);
        assertEquals(value == simplices[at], cloud.accepts(changed, certificate));
        assertEquals(value == simplices[at], cloud.certify(changed, Winding.ANY));
      }
      assertFalse(cloud.accepts(Arrays.copyOf(simplices, at), certificate));
    }
    for (int at = 0; at < cloud.coordinates.length; at++) {
      double[] changed = cloud.coordinates.clone();
      changed[at] = at % 2 == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
      assertFalse(new Cloud(axes, changed).accepts(simplices, certificate));
      assertFalse(
          new Cloud(axes, Arrays.copyOf(cloud.coordinates, at)).accepts(simplices, certificate));
    }
    assertFalse(cloud.accepts(simplices, simplices));
  }

  /** Mates that are still paired get past the first tests, and on to those that follow them. */
  @Property(tries = 500, seed = "2")
  void wronglyPairedFacetsAreRefused(@ForAll boolean flat, @ForAll long seed) {
    Random random = new Random(seed);
    Cloud cloud = Cloud.of(Shape.UNIFORM, flat ? 2 : 3, random.nextInt(4, 9), seed);
    int[] simplices = cloud.triangulate().simplices();
    int[] right = cloud.certificate(simplices);
    int[] mates = right.clone();
    int facets = mates.length - cloud.size();
    for (int swaps = random.nextInt(1, 4); swaps > 0; swaps--) {
      int first = random.nextInt(facets);
      int second = random.nextInt(facets);
      if (first != second) {
        mates[mates[first]] = mates[second];
        mates[mates[second]] = mates[first];
        mates[first] = second;
        mates[second] = first;
      }
    }
    assertEquals(Arrays.equals(right, mates), cloud.accepts(simplices, mates));
  }

  @Test
  void theCertifierNamesMalformedInput() {
    assertThrows(IllegalArgumentException.class, () -> TRIANGLE.certify(new int[4], Winding.ANY));
    assertThrows(
        IllegalArgumentException.class,
        () -> TRIANGLE.plus(0, Double.NaN).certificate(new int[] {0, 1, 2}));
  }

  private static int[] wildValues(int count) {
    return IntStream.concat(
            IntStream.rangeClosed(-2, count),
            IntStream.of(Integer.MIN_VALUE, Integer.MAX_VALUE, 1 << 30, 0x55555556))
        .toArray();
  }

  /** The same mesh in another order of simplices and corners, on any of equal points. */
  private static int[] relabelled(Cloud cloud, int[] simplices, long seed) {
    Random random = new Random(seed);
    List<int[]> rows = new ArrayList<>(Cloud.rows(simplices, cloud.axes + 1));
    Collections.shuffle(rows, random);
    for (int[] row : rows) {
      for (int flips = random.nextInt(12); flips > 0; flips--) {
        Simplices.flip(row, random.nextInt(cloud.axes));
      }
    }
    Map<List<Double>, List<Integer>> equals =
        IntStream.range(0, cloud.size()).boxed().collect(Collectors.groupingBy(cloud::point));
    return rows.stream()
        .flatMapToInt(Arrays::stream)
        .mapToObj(point -> equals.get(cloud.point(point)))
        .mapToInt(equal -> equal.get(random.nextInt(equal.size())))
        .toArray();
  }

  /** A cloud of integers, turned by an angle with rational sine and scaled, which is exact. */
  private static Cloud turned(Cloud cloud, long seed) {
    Random random = new Random(seed);
    double[] c = cloud.coordinates.clone();
    for (int turns = random.nextInt(8); turns > 0; turns--) {
      int x = random.nextInt(cloud.axes);
      int y = (x + 1) % cloud.axes;
      for (int at = 0; at < c.length; at += cloud.axes) {
        double[] old = Arrays.copyOfRange(c, at, at + cloud.axes);
        for (int axis = 0; axis < cloud.axes; axis++) {
          c[at + axis] = 5 * old[axis];
        }
        c[at + x] = 3 * old[x] - 4 * old[y];
        c[at + y] = 4 * old[x] + 3 * old[y];
      }
    }
    return new Cloud(cloud.axes, c);
  }

  /** Every triangulation of the convex polygon on the points from first to last. */
  private static List<int[]> triangulations(int first, int last) {
    List<int[]> all = new ArrayList<>();
    for (int apex = first + 1; apex < last; apex++) {
      for (int[] left : triangulations(first, apex)) {
        for (int[] right : triangulations(apex, last)) {
          all.add(
              Stream.of(left, right, new int[] {first, apex, last})
                  .flatMapToInt(Arrays::stream)
                  .toArray());
        }
      }
    }
    return all.isEmpty() ? List.of(new int[0]) : all;
  }

  /** The certificate for copies of one simplex, each with its own ghosts. */
  private static int[] repeated(Cloud simplex, int copies) {
    int n = simplex.size();
    int[] one = simplex.certificate(IntStream.range(0, n).toArray());
    int facets = one.length - n;
    int[] all = new int[copies * facets + n];
    for (int copy = 0; copy < copies; copy++) {
      int own = copy;
      IntUnaryOperator place = h -> h < n ? own * n + h : (copies - 1) * n + own * (facets - n) + h;
      for (int h = 0; h < facets; h++) {
        all[place.applyAsInt(h)] = place.applyAsInt(one[h]);
      }
    }
    System.arraycopy(one, facets, all, copies * facets, n);
    return all;
  }
}
