package org.plumbline.io.mesh;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Binary;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** Geomview's OFF, with colors, normals, textures or another dimension, as text or in binary. */
public final class OffReader {
  /** Some data sets have no space between the keyword and the first count. */
  private static final Pattern KEYWORD = Pattern.compile("(ST)?(C)?(N)?(4)?(n)?OFF(\\d{0,9})");

  private static final int MAX_COLOR_VALUES = 4;

  private final Source source;
  private final Collector out;
  private final Words words;
  private boolean isHomogeneous;
  private int dimension = 3;
  private int otherValues;

  private OffReader(Source source, Collector out) {
    this.source = source;
    this.out = out;
    words = source.words();
  }

  public static boolean recognizes(Sample sample) {
    List<String> first = sample.line(0);
    return !first.isEmpty()
        && (KEYWORD.matcher(first.get(0)).matches()
            || (sample.hasExtension("off") && sample.isNaturals(0)));
  }

  public static void read(Source source, Collector out) {
    new OffReader(source, out).read();
  }

  private void read() {
    words.nextLine();
    Matcher keyword = KEYWORD.matcher(words.text(0));
    boolean hasKeyword = keyword.matches();
    boolean statesDimension = hasKeyword && keyword.group(5) != null;
    if (hasKeyword) {
      isHomogeneous = keyword.group(4) != null;
      otherValues =
          (keyword.group(1) == null ? 0 : 2)
              + (keyword.group(2) == null ? 0 : 4)
              + (keyword.group(3) == null ? 0 : 3);
      if (words.count() > 1 && words.text(1).equals("BINARY")) {
        readBinary(new Binary(source, words.rest(), ByteOrder.BIG_ENDIAN), statesDimension);
        return;
      }
    }
    words.resumeAt(hasKeyword ? 1 : 0);
    expect(statesDimension ? nextCount() : 3);
    boolean isGlued = hasKeyword && !keyword.group(6).isEmpty();
    readText(isGlued ? Integer.parseInt(keyword.group(6)) : nextCount(), nextCount());
  }

  private int nextCount() {
    return words.natural(Math.max(0, words.nextWord()));
  }

  private void expect(int stated) {
    if (stated != 2 && stated != 3) {
      throw source.failure("the header gives the dimension " + stated + ", but it must be 2 or 3");
    }
    dimension = stated;
    out.expect(0, dimension);
  }

  private void readText(int points, int faces) {
    Function<String, Failure> failure = words::failure;
    IntToDoubleFunction values = words::number;
    double[] point = new double[dimension + 1];
    int width = dimension + (isHomogeneous ? 1 : 0);
    for (int done = 0; done < points; done++) {
      words.nextItem(done, points, "vertices");
      width = done == 0 ? Math.max(width, words.count()) : width;
      words.requireCount(width, "a vertex");
      if (isHomogeneous) {
        Arrays.setAll(point, values);
        add(point, failure);
      } else {
        out.addPoint(values);
      }
    }
    for (int done = 0; done < faces; done++) {
      words.nextItem(done, faces, "faces");
      int[] corners = new int[Math.min(words.natural(0), words.count())];
      Arrays.setAll(corners, i -> Collector.index(words.number(1 + i), 0, points, failure));
      out.addFace(corners, corners.length, words.lineNumber());
      if (words.count() > 1 + corners.length + MAX_COLOR_VALUES) {
        out.cells().addUnread("more than a color after the face on line " + words.lineNumber());
      }
    }
    words.resumeAt(words.count());
    words.requireEnd(points + " vertices and " + Failure.count(faces, "face"));
  }

  private void readBinary(Binary in, boolean statesDimension) {
    IntSupplier integer = () -> in.next(Integer.BYTES).getInt();
    expect(statesDimension ? integer.getAsInt() : 3);
    int points = integer.getAsInt();
    int faces = integer.getAsInt();
    in.skipInts(1);
    Function<String, Failure> failure = source::failure;
    double[] point = new double[dimension + (isHomogeneous ? 1 : 0) + otherValues];
    for (int done = 0; done < points; done++) {
      Arrays.setAll(point, i -> in.next(Float.BYTES).getFloat());
      add(point, failure);
    }
    int[] corners = new int[3];
    for (int done = 0; done < faces; done++) {
      int size = integer.getAsInt();
      for (int i = 0; i < size; i++) {
        corners =
            CellList.withCorner(
                corners, i, Collector.index(integer.getAsInt(), 0, points, failure));
      }
      int colorValues = integer.getAsInt();
      if (colorValues > MAX_COLOR_VALUES) {
        out.cells().addUnread("more than a color after face " + done);
      }
      in.skipInts(colorValues);
      out.addFace(corners, size, 0);
    }
    in.requireEnd();
  }

  private void add(double[] point, Function<String, Failure> failure) {
    for (int axis = 0; isHomogeneous && axis < dimension; axis++) {
      point[axis] /= point[dimension];
    }
    out.addPoint(point, dimension, failure);
  }
}
