package org.plumbline.io.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;

/** The start of a file, by which its format is told. */
public final class Sample {
  private static final int LINES = 30;
  private static final int MAX_LINE_LENGTH = 1000;

  private final String extension;
  private final String text;
  private final String data;
  private final List<List<String>> lines = new ArrayList<>();

  public Sample(Source source) {
    extension = source.extension();
    text = source.startOfText();
    for (Iterator<String> all = text.lines().iterator(); all.hasNext() && lines.size() < LINES; ) {
      String line = all.next();
      int comment = line.indexOf('#');
      int end = Math.min(MAX_LINE_LENGTH, comment < 0 ? line.length() : comment);
      List<String> words = new ArrayList<>();
      for (StringTokenizer each = new StringTokenizer(line.substring(0, end), " \t\f\032");
          each.hasMoreTokens(); ) {
        words.add(each.nextToken());
      }
      if (!words.isEmpty()) {
        lines.add(words);
      }
    }
    // The last line of a sample that is not the whole file may be cut short.
    if (lines.size() > 1 && lines.size() < LINES && !source.fitsInStart()) {
      lines.remove(lines.size() - 1);
    }
    List<String> words = new ArrayList<>();
    lines.forEach(words::addAll);
    data = String.join(" ", words);
  }

  public boolean hasExtension(String wanted) {
    return extension.equals(wanted);
  }

  public String text() {
    return text;
  }

  /** The words of {@link #lines}, with one space between them. */
  public String data() {
    return data;
  }

  /** The words of the first lines that have any, comments aside. */
  public List<List<String>> lines() {
    return lines;
  }

  public List<String> line(int index) {
    return index < lines.size() ? lines.get(index) : List.of();
  }

  public boolean isNaturals(int index) {
    return !line(index).isEmpty() && line(index).stream().allMatch(Sample::isNatural);
  }

  public static boolean isNatural(String word) {
    return word.length() <= 9 && word.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Whether the lines below a header have this width, and are numbered from 0 or from 1. */
  public boolean hasNumberedRows(int width) {
    int first = !line(1).isEmpty() && line(1).get(0).equals("1") ? 1 : 0;
    for (int i = 1; i < lines.size(); i++) {
      if (line(i).size() != width || !line(i).get(0).equals(Integer.toString(first + i - 1))) {
        return false;
      }
    }
    return lines.size() > 1;
  }
}
