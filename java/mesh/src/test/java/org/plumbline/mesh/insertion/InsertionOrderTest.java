package org.plumbline.mesh.insertion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.mesh.resources.Workers;

class InsertionOrderTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 8, 9, 64, 1_001, 300_007})
  void everyVertexComesOnceWhateverTheThreads(int count) {
    int[] order = InsertionOrder.of(count, Workers.ALONE);
    assertArrayEquals(IntStream.range(0, count).toArray(), IntStream.of(order).sorted().toArray());
    try (Workers workers = new Workers(3)) {
      assertArrayEquals(order, InsertionOrder.of(count, workers));
    }
  }

  /** A pattern in the choices could meet one in a grid. */
  @Test
  void eachGroupSendsOneAheadIndependentlyOfTheNext() {
    int groups = 64_000;
    int[] ahead =
        IntStream.of(InsertionOrder.of(8 * groups, Workers.ALONE)).limit(groups).sorted().toArray();
    int[] pairs = new int[64];
    for (int group = 1; group < groups; group++) {
      assertEquals(group, ahead[group] / 8);
      pairs[8 * (ahead[group - 1] % 8) + ahead[group] % 8]++;
    }
    for (int count : pairs) {
      assertEquals(1_000, count, 150);
    }
  }
}
