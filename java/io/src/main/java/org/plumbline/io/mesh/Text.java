package org.plumbline.io.mesh;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import org.plumbline.io.figure.Cells;
import org.plumbline.io.figure.Points;

/** Rows of numbers, as the text formats share them. */
public final class Text {
  /** A space and the digits of an int. */
  private static final int MAX_INDEX_LENGTH = 11;

  private Text() {}

  /** One point a line, after the line's prefix. A point in the plane has z = 0. */
  static void points(Points points, int axes, IntFunction<String> prefix, Writer out)
      throws IOException {
    for (int point = 0; point < points.count(); point++) {
      out.write(prefix.apply(point));
      for (int axis = 0; axis < axes; axis++) {
        out.append(Double.toString(points.coordinate(point, axis)))
            .append(axis + 1 < axes ? ' ' : '\n');
      }
    }
  }

  /** One cell a line, after the line's prefix, with the points counted from {@code first}. */
  public static void cells(Cells cells, int first, IntFunction<String> prefix, Writer out)
      throws IOException {
    char[] buffer = new char[1 << 15];
    int length = 0;
    for (int cell = 0; cell < cells.count(); cell++) {
      String start = prefix.apply(cell);
      start.getChars(0, start.length(), buffer, length);
      length += start.length();
      for (int corner = 0; corner < cells.corners(); corner++) {
        length = putDigits(first + cells.vertex(cell, corner), buffer, length);
        buffer[length++] = corner + 1 < cells.corners() ? ' ' : '\n';
        if (length > buffer.length - 2 * MAX_INDEX_LENGTH) {
          out.write(buffer, 0, length);
          length = 0;
        }
      }
    }
    out.write(buffer, 0, length);
  }

  /** The same, each line starting with the number of its corners. */
  static void countedCells(Cells cells, Writer out) throws IOException {
    String count = cells.corners() + " ";
    cells(cells, 0, cell -> count, out);
  }

  private static int putDigits(int value, char[] buffer, int at) {
    int end = at + 1;
    for (long limit = 10; limit <= value; limit *= 10) {
      end++;
    }
    int rest = value;
    for (int i = end - 1; i >= at; i--) {
      buffer[i] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    return end;
  }
}
