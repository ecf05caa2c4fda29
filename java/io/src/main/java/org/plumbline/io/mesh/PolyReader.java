package org.plumbline.io.mesh;

import java.util.List;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** Triangle's .poly files: points as in a .node file, then segments, holes and regions. */
public final class PolyReader {
  private PolyReader() {}

  /** Only by the extension: the start is that of a .node file. */
  public static boolean recognizes(Sample sample) {
    List<String> header = sample.line(0);
    return sample.hasExtension("poly")
        && sample.isNaturals(0)
        && header.size() > 1
        && header.get(1).matches("[23]")
        && (header.size() > 2 || header.get(0).equals("0") || sample.line(1).size() > 2);
  }

  public static void read(Source source, Collector out) {
    Words words = source.words();
    words.nextLine();
    if (words.natural(1) == 3) {
      throw words.failure("this is TetGen's .poly, with facets in space; only Triangle's is read");
    }
    if (words.natural(0) > 0) {
      NodeReader.readBlock(words, out);
    } else {
      try (Source nodes = out.openBeside("node")) {
        NodeReader.read(nodes, out);
      }
    }
    if (!words.nextLine()) {
      throw source.failure("the number of segments is missing after the points");
    }
    readSegments(words, out);
    int holes = countOfSection(words, "the number of holes");
    for (int done = 0; done < holes; done++) {
      words.nextItem(done, holes, "holes");
      words.requireCount(3, "a hole");
      out.addHole(words.number(1), words.number(2));
    }
    int regions = countOfSection(words, "the number of regions");
    for (int done = 0; done < regions; done++) {
      words.nextItem(done, regions, "regions");
    }
    words.requireEnd(Failure.count(regions, "region"));
    if (regions > 0) {
      out.note(source.name() + ": the attributes and area limits of its regions are not used");
    }
  }

  private static void readSegments(Words words, Collector out) {
    int count = words.natural(0);
    int markers = words.count() > 1 ? words.natural(1) : 0;
    if (words.count() > 2 || markers > 1) {
      throw words.failure("expected the number of segments, and 0 or 1 for their markers");
    }
    for (int done = 0; done < count; done++) {
      words.nextItem(done, count, "segments");
      if (words.count() != 3) {
        words.requireCount(3 + markers, "by the header a segment");
      }
      out.addSegment(
          Collector.index(words.number(1), out.firstNumber(), out.pointCount(), words::failure),
          Collector.index(words.number(2), out.firstNumber(), out.pointCount(), words::failure));
    }
  }

  /** 0 at the end of the file. */
  private static int countOfSection(Words words, String what) {
    if (!words.nextLine()) {
      return 0;
    }
    words.requireCount(1, what);
    return words.natural(0);
  }
}
