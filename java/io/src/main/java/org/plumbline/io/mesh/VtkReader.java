package org.plumbline.io.mesh;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** VTK's legacy text format: the points and cells of an unstructured grid or of polygonal data. */
public final class VtkReader {
  private static final int TRIANGLE = 5;
  private static final int TETRAHEDRON = 10;

  private final Words words;
  private final Collector out;
  private final List<int[]> cells = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();

  private VtkReader(Words words, Collector out) {
    this.words = words;
    this.out = out;
  }

  public static boolean recognizes(Sample sample) {
    return sample.text().regionMatches(true, 0, "# vtk DataFile", 0, "# vtk DataFile".length());
  }

  public static void read(Source source, Collector out) {
    Words words = source.words();
    // The title is free text, so nothing counts before the line that names the data set.
    while (words.nextLine() && !(words.count() == 2 && words.text(0).equalsIgnoreCase("DATASET"))) {
      if (words.count() == 1 && words.text(0).equalsIgnoreCase("BINARY")) {
        throw words.failure("binary VTK is not read; save it as ASCII");
      }
    }
    if (words.count() == 0
        || !words.text(1).matches("(?i)UNSTRUCTURED_GRID|POLYDATA|STRUCTURED_GRID")) {
      throw words.failure("the file has no DATASET that lists its points");
    }
    new VtkReader(words, out).readSections();
  }

  private void readSections() {
    boolean hasPoints = false;
    boolean inOtherSection = false;
    for (int word = words.nextWord(); word >= 0; word = words.nextWord()) {
      String keyword = words.text(word).toUpperCase(Locale.ROOT);
      switch (keyword) {
        case "POINTS" -> {
          int count = nextNatural();
          words.nextWord();
          out.expect(0, 3);
          QhullReader.readCoordinates(words, out, count, 3);
          hasPoints = true;
        }
        case "CELLS" -> readCells();
        case "POLYGONS" -> {
          readCells();
          addCells(cell -> TRIANGLE);
        }
        case "CELL_TYPES" -> {
          if (nextNatural() != cells.size()) {
            throw words.failure("there are " + cells.size() + " cells, and each needs a type");
          }
          addCells(cell -> nextNatural());
        }
        case "POINT_DATA",
            "CELL_DATA",
            "FIELD",
            "METADATA",
            "VERTICES",
            "LINES",
            "TRIANGLE_STRIPS" -> {
          inOtherSection = true;
          continue;
        }
        default -> {
          if (inOtherSection) {
            words.resumeAt(words.count());
            continue;
          }
          throw words.failure(quote(keyword) + " follows all that the section above promises");
        }
      }
      inOtherSection = false;
    }
    if (!hasPoints || !cells.isEmpty()) {
      throw words.failure("the file lacks its " + (hasPoints ? "CELL_TYPES" : "POINTS"));
    }
  }

  /** Up to version 4 each cell starts with its size. From version 5 on, offsets come first. */
  private void readCells() {
    int count = nextNatural();
    int total = nextNatural();
    int word = count > 0 ? words.nextWord() : -1;
    if (word >= 0 && words.text(word).equalsIgnoreCase("OFFSETS")) {
      words.nextWord();
      int[] offsets = IntStream.range(0, count).map(i -> nextNatural()).toArray();
      words.nextWord();
      words.nextWord();
      for (int i = 1; i < count; i++) {
        readCell(offsets[i] - offsets[i - 1], total);
      }
      return;
    }
    if (word >= 0) {
      words.resumeAt(word);
    }
    for (int i = 0; i < count; i++) {
      readCell(nextNatural(), total);
    }
  }

  private void readCell(int size, int total) {
    if (size < 0 || size > total) {
      throw words.failure("a cell cannot have " + size + " points here");
    }
    cells.add(
        IntStream.range(0, size)
            .map(i -> Collector.index(nextNatural(), 0, out.pointCount(), words::failure))
            .toArray());
    lines.add(words.lineNumber());
  }

  private void addCells(IntUnaryOperator typeOf) {
    for (int i = 0; i < cells.size(); i++) {
      int[] corners = cells.get(i);
      int type = typeOf.applyAsInt(i);
      if (type == TETRAHEDRON && corners.length == 4) {
        out.addTetrahedron(corners, lines.get(i));
      } else if (type >= TETRAHEDRON) {
        out.addOtherSolid();
      } else if (type >= TRIANGLE) {
        out.addFace(corners, corners.length, lines.get(i));
      }
    }
    cells.clear();
    lines.clear();
  }

  private int nextNatural() {
    return words.natural(Math.max(0, words.nextWord()));
  }
}
