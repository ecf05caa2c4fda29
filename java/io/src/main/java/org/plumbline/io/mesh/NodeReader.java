package org.plumbline.io.mesh;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** The points of Triangle and TetGen: a header, then a number, coordinates and more for each. */
public final class NodeReader {
  private NodeReader() {}

  /** Without the extension, the rows must show their numbers and have the header's width. */
  public static boolean recognizes(Sample sample) {
    List<String> header = sample.line(0);
    if (header.size() < 2
        || header.size() > 4
        || !sample.isNaturals(0)
        || !header.get(1).matches("[23]")) {
      return false;
    }
    int width = 1 + header.stream().skip(1).mapToInt(Integer::parseInt).sum();
    boolean hasMarkerFlag = header.size() < 4 || header.get(3).matches("[01]");
    boolean couldBeTable = header.size() == 3 && width == 3;
    return sample.hasExtension("node")
        || (hasMarkerFlag
            && !couldBeTable
            && !header.get(0).equals("0")
            && sample.hasNumberedRows(width));
  }

  public static void read(Source source, Collector out) {
    Words words = source.words();
    words.nextLine();
    int count = readBlock(words, out);
    words.requireEnd(
        Failure.count(count, "point")
            + (source.extension().equals("node") ? "" : " (for segments, add --format poly)"));
  }

  /** Reads the header on the current line and its points, and returns their number. */
  static int readBlock(Words words, Collector out) {
    int count = words.natural(0);
    int dimension = words.natural(1);
    if (dimension != 2 && dimension != 3) {
      throw words.failure(
          "the header gives the dimension " + dimension + ", but it must be 2 or 3");
    }
    int attributes = words.count() > 2 ? words.natural(2) : 0;
    int markers = words.count() > 3 ? words.natural(3) : 0;
    out.expect(1, out.wants(Collector.Extra.HEIGHTS) && attributes > 0 ? 3 : dimension);
    IntToDoubleFunction values = words::number;
    int first = 0;
    for (int done = 0; done < count; done++) {
      words.nextItem(done, count, "points");
      // Both programs take a missing marker as 0.
      if (words.count() != 1 + dimension + attributes) {
        words.requireCount(1 + dimension + attributes + markers, "by the header a point");
      }
      first = done == 0 ? words.natural(0) : first;
      if (first > 1 || words.natural(0) != first + done) {
        throw words.failure("the points must be numbered in a row, from 0 or from 1");
      }
      out.addPoint(values);
    }
    out.numberFrom(first);
    return count;
  }
}
