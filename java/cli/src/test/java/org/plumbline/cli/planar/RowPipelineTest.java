package org.plumbline.cli.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Phaser;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Row;
import org.plumbline.io.terminal.Failure;

class RowPipelineTest {
  private static final int ROWS = 20_000;

  private final List<Long> kept = new ArrayList<>();

  @Test
  void resultsComeInOrder() {
    for (int threads : new int[] {1, 2, 5}) {
      kept.clear();
      read(threads, false, line -> line);
      assertEquals(LongStream.rangeClosed(1, ROWS).boxed().toList(), kept);
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void twoRowsAreWorkedOnAtOnce() {
    Phaser both = new Phaser(2);
    read(2, false, line -> line == 1 || line == 1000 ? both.arriveAndAwaitAdvance() : line);
    assertEquals(ROWS, kept.size());
  }

  @Test
  void theFirstFaultIsNamedWithItsRowEvenIfReadingFailsLater() {
    for (long first : new long[] {700, ROWS - 1}) {
      kept.clear();
      LongFunction<Long> work =
          line -> {
            if (line >= first) {
              throw new IllegalArgumentException("too far");
            }
            return line;
          };
      assertEquals(
          "a.wkt, row " + first + ", line " + first + ": too far",
          assertThrows(Failure.class, () -> read(3, true, work)).getMessage());
      assertEquals(first - 1, kept.size());
    }
    assertEquals("cut off", assertThrows(Failure.class, () -> read(3, true, n -> n)).getMessage());
  }

  private void read(int threads, boolean isCutOff, LongFunction<Long> work) {
    Thread caller = Thread.currentThread();
    RowPipeline.<Long>read(
        Path.of("a.wkt"),
        threads,
        rows -> {
          for (int line = 1; line <= ROWS; line++) {
            rows.accept(new Row(null, Map.of(), null, line));
          }
          if (isCutOff) {
            throw new Failure("cut off");
          }
          return new Heading();
        },
        row -> () -> work.apply(row.line()),
        (row, result) -> {
          assertSame(caller, Thread.currentThread());
          kept.add(result);
        });
  }
}
