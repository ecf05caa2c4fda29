package org.plumbline.planar.support;

import java.util.function.IntConsumer;

/** A part of some work, which reports its share in percent of the whole. */
public record Progress(IntConsumer listener, int from, int to) {
  public static final Progress SILENT = new Progress(percent -> {}, 0, 100);

  private static final int STEP = 1 << 13;

  /** The part of this one between two percentages. */
  public Progress part(int start, int end) {
    return new Progress(listener, from + (to - from) * start / 100, from + (to - from) * end / 100);
  }

  /** The same for one piece of work, which never reports less than before if it starts again. */
  public Progress rising() {
    int[] reached = {0};
    return new Progress(
        percent -> {
          reached[0] = Math.max(reached[0], percent);
          listener.accept(reached[0]);
        },
        from,
        to);
  }

  /** Reports at every few thousandth step. */
  public void step(int done, int total) {
    if (done % STEP == STEP - 1) {
      report(done, total);
    }
  }

  public void report(int done, int total) {
    listener.accept(from + (int) ((long) (to - from) * done / total));
  }
}
