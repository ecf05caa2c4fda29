package org.plumbline.io.mesh;

import static org.plumbline.io.terminal.Failure.quote;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Binary;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** STL, as text or in binary. Each corner is a point of its own, and normals are passed over. */
public final class StlReader {
  private static final int TITLE_BYTES = 80;
  private static final int HEADER_BYTES = TITLE_BYTES + Integer.BYTES;
  private static final int FACET_BYTES = 50;

  private final Source source;
  private final Collector out;
  private final Words words;
  private final Function<String, Failure> failure;
  private final double[] point = new double[3];

  /** The place in its line of the latest keyword. */
  private int current;

  private StlReader(Source source, Collector out) {
    this.source = source;
    this.out = out;
    words = source.words();
    failure = words::failure;
  }

  public static boolean recognizes(Source source, Sample sample) {
    return isText(sample) || fitsBinary(source);
  }

  /** The word may also start the title of a table, or of a binary file. */
  private static boolean isText(Sample sample) {
    return sample.text().indexOf(0) < 0
        && sample.data().matches("(?is)solid.*\\b(facet normal|outer loop|endsolid)\\b.*");
  }

  /** The format has no mark. A short file is told by its length, and a long one by its normals. */
  private static boolean fitsBinary(Source source) {
    ByteBuffer start = ByteBuffer.wrap(source.start()).order(ByteOrder.LITTLE_ENDIAN);
    if (start.limit() < HEADER_BYTES) {
      return false;
    }
    long count = Integer.toUnsignedLong(start.getInt(TITLE_BYTES));
    int seen = (start.limit() - HEADER_BYTES) / FACET_BYTES;
    return source.fitsInStart()
        ? count > 0 && start.limit() == HEADER_BYTES + count * FACET_BYTES
        : count >= seen
            && count <= Collector.MAX_POINTS / 3
            && IntStream.range(0, seen)
                .allMatch(i -> isNormal(start, HEADER_BYTES + i * FACET_BYTES));
  }

  /** Programs write a unit vector, zeros, or NaN for a flat facet. */
  private static boolean isNormal(ByteBuffer bytes, int at) {
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double value = bytes.getFloat(at + axis * Float.BYTES);
      square += value * value;
    }
    return square == 0 || Double.isNaN(square) || (square > 0.9 && square < 1.1);
  }

  public static void read(Source source, Collector out) {
    out.expect(0, 3);
    byte[] start = source.start();
    boolean hasZeros = IntStream.range(0, start.length).anyMatch(i -> start[i] == 0);
    if (fitsBinary(source) || (hasZeros && !isText(new Sample(source)))) {
      readBinary(source, out);
    } else {
      new StlReader(source, out).readText();
    }
  }

  private static void readBinary(Source source, Collector out) {
    Binary in = new Binary(source, source.bytes(), ByteOrder.LITTLE_ENDIAN);
    in.skipInts(TITLE_BYTES / Integer.BYTES);
    long count = Integer.toUnsignedLong(in.next(Integer.BYTES).getInt());
    Function<String, Failure> failure = source::failure;
    double[] point = new double[3];
    for (long done = 0; done < count; done++) {
      in.skipInts(3);
      int first = out.pointCount();
      for (int corner = 0; corner < 3; corner++) {
        Arrays.setAll(point, axis -> in.next(Float.BYTES).getFloat());
        out.addPoint(point, 3, failure);
      }
      in.next(Short.BYTES).getShort();
      out.addFace(new int[] {first, first + 1, first + 2}, 3, 0);
    }
    in.requireEnd();
  }

  private void readText() {
    boolean isOpen = false;
    for (String word = next(); !word.isEmpty(); word = next()) {
      if (word.equals("facet") && isOpen) {
        readFacet();
      } else if (word.startsWith("solid") || word.startsWith("endsolid")) {
        isOpen = word.startsWith("solid");
        skipName(current);
      } else if (word.equals("color") && isOpen) {
        words.resumeAt(words.count());
      } else {
        throw unexpected(word, isOpen ? "facet or endsolid" : "solid");
      }
    }
    if (isOpen) {
      source.note("it has no endsolid, so it may be cut short");
    }
  }

  /** A name ends with its line, unless facets follow on that. */
  private void skipName(int keyword) {
    int end = keyword + 1;
    while (end < words.count() && !startsFacet(end)) {
      end++;
    }
    words.resumeAt(end);
  }

  private boolean startsFacet(int word) {
    return word + 1 < words.count()
        && words.text(word).equalsIgnoreCase("facet")
        && words.text(word + 1).equalsIgnoreCase("normal");
  }

  private void readFacet() {
    long line = words.lineNumber();
    String word = next();
    // The normal is not parsed, since it may be NaN in any spelling.
    for (int skipped = 0; skipped < 4 && !word.equals("outer"); skipped++) {
      word = next();
    }
    require(word, "outer");
    require(next(), "loop");
    int first = out.pointCount();
    for (word = next(); word.equals("vertex"); word = next()) {
      Arrays.setAll(point, axis -> words.number(Math.max(0, words.nextWord())));
      out.addPoint(point, 3, failure);
    }
    require(word, "endloop");
    require(next(), "endfacet");
    out.addFace(IntStream.range(first, out.pointCount()).toArray(), out.pointCount() - first, line);
  }

  /** In small letters, and empty at the end. */
  private String next() {
    current = words.nextWord();
    return current < 0 ? "" : words.text(current).toLowerCase(Locale.ROOT);
  }

  private void require(String word, String expected) {
    if (!word.equals(expected)) {
      throw unexpected(word, expected);
    }
  }

  private Failure unexpected(String word, String expected) {
    return words.failure(
        word.isEmpty()
            ? "the data ends inside a facet"
            : "STL has " + expected + " here, and not " + quote(word));
  }
}
