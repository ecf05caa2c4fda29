package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistancesTest {
  /** The points, and the exact distance. Scaling by a power of two keeps it exact. */
  @ParameterizedTest
  @CsvSource({
    "0 0 8 6 1 7, 5",
    "0 0 8 6 -3 -4, 5",
    "0 0 8 6 20 11, 13",
    "0 0 8 6 5 10, 5",
    "1 1 1 1 4 5, 5",
    "0 0 8 6 4 3, 0",
    "0 0 8 6 -3 4 5 10, 5",
    "0 0 8 6 1 7 0 20, 5",
    "0 0 4 3 8 6 12 9, 5",
    "0 0 0 0 3 4 3 4, 5",
    "0 0 90 90 0 90 90 0, 0",
    "0 0 4 4 1 1 9 9, 0",
  })
  void isWithinItsDistanceAndNoLess(String points, double distance) {
    for (int exponent = -1074; exponent <= 1016; exponent += 95) {
      double scale = Math.scalb(1.0, exponent);
      double[] xy =
          Arrays.stream(points.split(" "))
              .mapToDouble(c -> scale * Double.parseDouble(c))
              .toArray();
      assertTrue(isWithin(xy, scale * distance), "at 2^" + exponent);
      assertTrue(isWithin(xy, Double.MAX_VALUE), "at 2^" + exponent);
      assertFalse(isWithin(xy, Math.nextDown(scale * distance)), "at 2^" + exponent);
      assertFalse(isWithin(xy, -Double.MAX_VALUE), "at 2^" + exponent);
    }
  }

  @Test
  void namesTheArgumentThatIsNotFinite() {
    List<String> names = List.of("px", "py", "qx", "qy", "rx", "ry", "sx", "sy");
    for (int count : new int[] {6, 8}) {
      for (int i = 0; i <= count; i++) {
        double[] xy = new double[count + 1];
        xy[i] = i % 2 == 0 ? Double.NaN : Double.NEGATIVE_INFINITY;
        assertEquals(
            (i < count ? names.get(i) : "d") + " is NaN or infinite",
            assertThrows(
                    IllegalArgumentException.class,
                    () -> isWithin(Arrays.copyOf(xy, count), xy[count]))
                .getMessage());
      }
    }
  }

  private static boolean isWithin(double[] a, double d) {
    return a.length == 6
        ? Distances.pointWithin(a[0], a[1], a[2], a[3], a[4], a[5], d)
        : Distances.segmentsWithin(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], d);
  }
}
