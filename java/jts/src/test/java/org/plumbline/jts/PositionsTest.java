package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PositionsTest {
  @Test
  void numbersAsAMapDoesWhileItGrows() {
    Random random = new Random(0);
    Positions positions = new Positions(0);
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    for (int i = 0; i < 5000; i++) {
      int x = random.nextInt(-30, 30);
      int y = random.nextInt(-30, 30);
      assertEquals(numbers.getOrDefault(List.of(x, y), Positions.NONE), positions.find(x, y));
      numbers.putIfAbsent(List.of(x, y), numbers.size());
      assertEquals(numbers.get(List.of(x, y)), positions.add(x, y));
    }
    assertEquals(positions.add(0.0, 0.0), positions.add(-0.0, -0.0));
  }
}
