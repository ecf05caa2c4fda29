package org.plumbline.io.mesh;

import java.util.function.IntToDoubleFunction;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** A laser scan: blocks of a count and that many rows, each x, y, z and other values. */
public final class PtsReader {
  private PtsReader() {}

  public static boolean recognizes(Sample sample) {
    return sample.line(0).size() == 1
        && sample.isNaturals(0)
        && (sample.line(1).size() > 1 || sample.hasExtension("pts"));
  }

  public static void read(Source source, Collector out) {
    Words words = source.words();
    IntToDoubleFunction values = words::number;
    int dimension = 0;
    for (int count = -1; words.nextLine(); ) {
      if (words.count() != 1) {
        throw words.failure(
            count < 0
                ? "a PTS file starts with the number of its points"
                : "the data goes on after the "
                    + Failure.count(count, "point")
                    + " that the header promises");
      }
      count = words.natural(0);
      int width = 0;
      for (int done = 0; done < count; done++) {
        words.nextItem(done, count, "points");
        if (words.count() == 1) {
          throw words.failure(
              "point " + (done + 1) + " of the " + count + " promised has one value");
        }
        width = done == 0 ? words.count() : width;
        words.requireCount(width, "the first point");
        if (dimension == 0) {
          dimension = Math.min(3, width);
          out.expect(0, dimension);
        }
        out.addPoint(values);
      }
    }
  }
}
