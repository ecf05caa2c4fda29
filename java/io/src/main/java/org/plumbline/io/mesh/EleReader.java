package org.plumbline.io.mesh;

import java.util.List;
import java.util.function.Function;
import org.plumbline.io.InputFormat;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** The triangles of Triangle and the tetrahedra of TetGen, on the points of another file. */
public final class EleReader {
  private EleReader() {}

  public static boolean recognizes(Sample sample) {
    List<String> header = sample.line(0);
    if (header.size() < 2
        || header.size() > 3
        || !sample.isNaturals(0)
        || !header.get(1).matches("3|4|6|10")) {
      return false;
    }
    int width = 1 + header.stream().skip(1).mapToInt(Integer::parseInt).sum();
    return sample.hasExtension("ele") || (sample.hasNumberedRows(width) && sample.isNaturals(1));
  }

  public static void readCells(Source source, Collector out, Content points) {
    Words words = source.words();
    words.nextLine();
    int count = words.natural(0);
    int nodes = words.natural(1);
    int attributes = words.count() > 2 ? words.natural(2) : 0;
    if (nodes != 3 && nodes != 4) {
      throw words.failure(
          "elements of " + nodes + " nodes are not read; make the mesh without -o2");
    }
    int pointCount = points.points().count();
    Function<String, Failure> failure = words::failure;
    int[] corners = new int[nodes];
    int first = points.firstNumber();
    for (int done = 0; done < count; done++) {
      words.nextItem(done, count, "elements");
      words.requireCount(1 + nodes + attributes, "by the header an element");
      // Both programs number elements and points from the same start.
      if (done == 0 && points.format() != InputFormat.NODE) {
        first = Math.min(1, words.natural(0));
      }
      for (int i = 0; i < nodes; i++) {
        corners[i] = Collector.index(words.number(1 + i), first, pointCount, failure);
      }
      if (nodes == 3) {
        out.addFace(corners, nodes, words.lineNumber());
      } else {
        out.addTetrahedron(corners, words.lineNumber());
      }
    }
    words.requireEnd(Failure.count(count, "element"));
  }
}
