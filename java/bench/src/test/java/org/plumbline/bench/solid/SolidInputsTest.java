package org.plumbline.bench.solid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolidInputsTest {
  private static final int CASES = 300;

  private static long disagreements(PairInput input) {
    double[] cases = input.cases(CASES);
    IntToLongFunction exact = new PairKernel(cases);
    IntToLongFunction plain = PlainCopy.kernel(cases);
    return IntStream.range(0, CASES)
        .filter(i -> exact.applyAsLong(i) != plain.applyAsLong(i))
        .count();
  }

  @Test
  void thePlainCopyErrsOnlyWhereRoundingMatters() {
    assertEquals(0, disagreements(PairInput.RANDOM));
    assertEquals(0, disagreements(PairInput.LEVEL));
    assertTrue(disagreements(PairInput.TILTED) > 0);
  }

  @Test
  void theConeIsASolid() {
    assertEquals(200, Surface.cone(200).mesh().triangleCount());
    assertEquals(List.of(), Surface.cone(200).mesh().defects(1));
  }
}
