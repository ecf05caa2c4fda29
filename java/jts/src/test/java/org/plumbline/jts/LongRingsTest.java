package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.plumbline.Rings;

/** Rings of which {@link JtsPredicates#locateInRing} hands only a part to the proved method. */
class LongRingsTest {
  private final Random random = new Random(0);

  @Test
  void aPointIsWhereTheWholeRingPutsIt() {
    for (int trial = 0; trial < 3000; trial++) {
      Coordinate[] ring = ring(trial % 50);
      Coordinate point = ring(1)[0];
      int expected =
          switch (Rings.locate(Sites.flat(ring), point.x, point.y)) {
            case INSIDE -> Location.INTERIOR;
            case BOUNDARY -> Location.BOUNDARY;
            case OUTSIDE -> Location.EXTERIOR;
          };
      assertEquals(expected, JtsPredicates.locateInRing(point, ring));
    }
  }

  @Test
  void aVertexThatIsNotFiniteIsRefusedWhereverItIs() {
    for (int at = 0; at < 40; at++) {
      Coordinate[] ring = ring(20);
      ring[at / 2].setOrdinate(at % 2, at % 3 == 0 ? Double.NaN : Double.POSITIVE_INFINITY);
      Coordinate below = new Coordinate(0, -1);
      assertThrows(IllegalArgumentException.class, () -> JtsPredicates.locateInRing(below, ring));
    }
  }

  private Coordinate[] ring(int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> new Coordinate(random.nextInt(12), random.nextInt(12)))
        .toArray(Coordinate[]::new);
  }
}
