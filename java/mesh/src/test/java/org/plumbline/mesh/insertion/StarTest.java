package org.plumbline.mesh.insertion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StarTest {
  @Test
  void itAgreesWithALinkedSetAsItGrowsAndIsCleared() {
    SplittableRandom random = new SplittableRandom(1);
    Star star = new Star();
    for (int draws : new int[] {10, 3_000, 100}) {
      Set<Integer> expected = new LinkedHashSet<>();
      random.ints(draws, 0, draws).forEach(i -> assertEquals(expected.add(4 * i), star.add(4 * i)));
      assertEquals(
          List.copyOf(expected), IntStream.range(0, star.size()).mapToObj(star::get).toList());
      star.clear();
    }
  }
}
