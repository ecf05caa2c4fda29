package org.plumbline.io.mesh;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** VTK's legacy text format: the points and cells of an unstructured grid or of polygonal data. */
public final class VtkReader {
  private static final int VERTEX = 1;
  private static final int POLY_VERTEX = 2;
  private static final int LINE = 3;
  private static final int POLY_LINE = 4;
  private static final int TRIANGLE = 5;
  private static final int STRIP = 6;
  private static final int POLYGON = 7;
  private static final int TETRAHEDRON = 10;

  /** The type of the cells in each section of polygonal data. */
  private static final Map<String, Integer> SECTIONS =
      Map.of(
          "VERTICES",
          POLY_VERTEX,
          "LINES",
          POLY_LINE,
          "POLYGONS",
          POLYGON,
          "TRIANGLE_STRIPS",
          STRIP);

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
    if (words.text(1).equalsIgnoreCase("STRUCTURED_GRID")) {
      out.cells().addUnread("the cells of a structured grid");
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
          if (hasPoints) {
            throw words.failure("the file has POINTS twice");
          }
          int count = nextNatural();
          words.nextWord();
          out.expect(0, 3);
          QhullReader.readCoordinates(words, out, count, 3);
          hasPoints = true;
        }
        case "CELLS" -> readCells();
        case "VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS" -> {
          readCells();
          addCells(cell -> SECTIONS.get(keyword));
        }
        case "CELL_TYPES" -> {
          if (nextNatural() != cells.size()) {
            throw words.failure("there are " + cells.size() + " cells, and each needs a type");
          }
          addCells(cell -> nextNatural());
        }
        case "POINT_DATA", "CELL_DATA", "FIELD", "METADATA" -> {
          inOtherSection = true;
          continue;
        }
        default -> {
          if (inOtherSection) {
            passOverLine(word);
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

  /** Values and their names are not read, but what looks like the start of cells is reported. */
  private void passOverLine(int from) {
    boolean mayStartCells =
        words.count() == 3
            && words.text(0).matches("(?!DATA$)[A-Z_]{4,}")
            && Sample.isNatural(words.text(1))
            && Sample.isNatural(words.text(2));
    for (int word = from + 1; word + 1 < words.count() && !mayStartCells; word++) {
      String text = words.text(word).toUpperCase(Locale.ROOT);
      mayStartCells =
          (text.equals("CELLS") || SECTIONS.containsKey(text))
              && Sample.isNatural(words.text(word + 1));
    }
    if (mayStartCells) {
      out.cells().addUnread("what may be cells on line " + words.lineNumber());
    }
    words.resumeAt(words.count());
  }

  /** Up to version 4 each cell starts with its size. From version 5 on, offsets come first. */
  private void readCells() {
    if (!cells.isEmpty()) {
      throw words.failure("the cells above lack their CELL_TYPES");
    }
    int count = nextNatural();
    int total = nextNatural();
    int word = count > 0 ? words.nextWord() : -1;
    if (word >= 0 && words.text(word).equalsIgnoreCase("OFFSETS")) {
      words.nextWord();
      int[] offsets = IntStream.range(0, count).map(i -> nextNatural()).toArray();
      if (offsets[0] != 0 || offsets[count - 1] != total) {
        throw words.failure("the offsets must run from 0 to " + total);
      }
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
      addCell(typeOf.applyAsInt(i), cells.get(i), lines.get(i));
    }
    cells.clear();
    lines.clear();
  }

  private void addCell(int type, int[] corners, long line) {
    int size = corners.length;
    if (type == TETRAHEDRON && size == 4) {
      out.addTetrahedron(corners, line);
    } else if (type == TRIANGLE || type == POLYGON) {
      out.addFace(corners, size, line);
    } else if (type == STRIP && size >= 3) {
      for (int i = 0; i + 2 < size; i++) {
        // Every other triangle of a strip is listed against its orientation.
        out.addFace(
            new int[] {corners[i + i % 2], corners[i + 1 - i % 2], corners[i + 2]}, 3, line);
      }
    } else if (type == POLY_VERTEX
        || type == POLY_LINE
        || (type == VERTEX && size == 1)
        || (type == LINE && size == 2)) {
      out.cells().addLineOrPoint();
    } else {
      out.cells().addMisfit("a cell of type " + type + " and size " + size, line);
    }
  }

  private int nextNatural() {
    return words.natural(Math.max(0, words.nextWord()));
  }
}
