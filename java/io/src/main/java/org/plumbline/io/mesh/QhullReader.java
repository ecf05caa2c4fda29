package org.plumbline.io.mesh;

import java.util.List;
import java.util.function.Function;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** The input of qhull, which rbox writes: the dimension, the count, and the coordinates. */
public final class QhullReader {
  private QhullReader() {}

  public static boolean recognizes(Sample sample) {
    List<String> first = sample.line(0);
    if (first.isEmpty() || !Sample.isNatural(first.get(0))) {
      return false;
    }
    boolean standsAlone = first.size() == 1 || Character.isLetter(first.get(1).charAt(0));
    boolean countFollows = sample.line(1).size() == 1 && sample.isNaturals(1);
    // "2 5" above rows of two numbers is also a table, and stays one.
    boolean sharesLine =
        first.size() == 2
            && sample.isNaturals(0)
            && first.get(0).equals("3")
            && sample.line(1).size() == 3;
    return (standsAlone && countFollows && sample.line(2).size() != 1) || sharesLine;
  }

  static boolean couldBeHeader(double[] row, int rowsAfter) {
    return row.length == 2 && row[0] == 2 && row[1] == rowsAfter && rowsAfter > 2;
  }

  public static void read(Source source, Collector out) {
    Words words = source.words();
    words.nextLine();
    int dimension = words.natural(0);
    if (dimension != 2 && dimension != 3) {
      throw words.failure("qhull's layout starts with the dimension, which must be 2 or 3");
    }
    boolean sharesLine = words.count() > 1 && Sample.isNatural(words.text(1));
    if (!sharesLine) {
      words.nextLine();
    }
    int count = words.natural(sharesLine ? 1 : 0);
    int next = sharesLine ? 2 : 1;
    boolean commentFollows = next < words.count() && Character.isLetter(words.text(next).charAt(0));
    words.resumeAt(commentFollows ? words.count() : next);
    out.expect(0, dimension);
    readCoordinates(words, out, count, dimension);
    words.requireEnd(Failure.count(count, "point"));
  }

  /** Reads points whose coordinates may be spread over lines in any way. */
  static void readCoordinates(Words words, Collector out, int count, int dimension) {
    double[] point = new double[dimension];
    Function<String, Failure> failure = words::failure;
    for (int done = 0; done < count; done++) {
      for (int axis = 0; axis < dimension; axis++) {
        int word = words.nextWord();
        if (word < 0) {
          throw words.tooFew(done, count, "points");
        }
        point[axis] = words.number(word);
      }
      out.addPoint(point, dimension, failure);
    }
  }
}
