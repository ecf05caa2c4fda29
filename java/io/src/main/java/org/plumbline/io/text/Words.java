package org.plumbline.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.plumbline.io.terminal.Failure.quote;

import java.io.InputStream;
import java.util.Arrays;
import org.plumbline.io.terminal.Failure;

/** Lines of words between white space, as mesh formats have them. A comment starts at #. */
public final class Words {
  private final Lines lines;
  private final Numbers unusualNumbers;
  private int[] bounds = new int[32];
  private int count;
  private int cursor;

  Words(Lines lines) {
    this.lines = lines;
    unusualNumbers = new Numbers(lines);
  }

  /** Moves to the next line that has a word, and tells whether there is one. */
  public boolean nextLine() {
    count = 0;
    while (count == 0 && lines.advance()) {
      split(lines.buffer(), lines.start(), lines.end());
    }
    cursor = count;
    return count > 0;
  }

  private void split(byte[] text, int from, int to) {
    int at = from;
    while (at < to && text[at] != '#') {
      if (isSpace(text[at])) {
        at++;
        continue;
      }
      if (2 * count == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      }
      bounds[2 * count] = at;
      while (at < to && !isSpace(text[at]) && text[at] != '#') {
        at++;
      }
      bounds[2 * count++ + 1] = at;
    }
  }

  private static boolean isSpace(byte c) {
    return c >= 0 && c <= ' ';
  }

  /** Moves to the line of the next of several items that a header has promised. */
  public void nextItem(long done, long promised, String items) {
    if (!nextLine()) {
      throw tooFew(done, promised, items);
    }
  }

  public Failure tooFew(long done, long promised, String items) {
    return new Failure(
        String.format(
            "%s: the header promises %s %s, but the data ends after %s",
            lines.source(), promised, items, done));
  }

  /** Fails if anything follows what the header has promised. */
  public void requireEnd(String promised) {
    if (nextWord() >= 0) {
      throw failure("the data goes on after the " + promised + " that the header promises");
    }
  }

  /** For formats that ignore line ends: the index of the next word in its line, or -1. */
  public int nextWord() {
    if (cursor == count) {
      if (!nextLine()) {
        return -1;
      }
      cursor = 0;
    }
    return cursor++;
  }

  /** Makes {@link #nextWord} go on from a word of the current line. */
  public void resumeAt(int word) {
    cursor = word;
  }

  /** The number of words in the line. */
  public int count() {
    return count;
  }

  public String text(int word) {
    require(word);
    int from = bounds[2 * word];
    return new String(lines.buffer(), from, bounds[2 * word + 1] - from, UTF_8);
  }

  /** A finite number. */
  public double number(int word) {
    require(word);
    double value = PlainNumber.parse(lines.buffer(), bounds[2 * word], bounds[2 * word + 1]);
    if (!Double.isNaN(value)) {
      return value;
    }
    String text = text(word);
    if (text.contains(",")) {
      throw failure(quote(text) + " is not a number: this format has no commas");
    }
    return unusualNumbers.parse(text, ' ');
  }

  /** A count or an index. */
  public int natural(int word) {
    double value = number(word);
    if (value != (int) value || value < 0) {
      throw failure(quote(text(word)) + " is not a whole number from 0 to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  public void requireCount(int expected, String what) {
    if (count != expected) {
      throw failure(
          "the line has " + Failure.count(count, "value") + ", but " + what + " has " + expected);
    }
  }

  private void require(int word) {
    if (word >= count) {
      throw failure(count == 0 ? "the data ends too soon" : "value " + (word + 1) + " is missing");
    }
  }

  public long lineNumber() {
    return lines.number();
  }

  /** The bytes after the current line. */
  public InputStream rest() {
    return lines.rest();
  }

  public Failure failure(String cause) {
    return lines.failure(lines.number(), cause);
  }
}
