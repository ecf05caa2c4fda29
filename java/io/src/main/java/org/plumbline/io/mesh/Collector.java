package org.plumbline.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.io.InputFormat;
import org.plumbline.io.figure.Points;
import org.plumbline.io.figure.Segments;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Row;
import org.plumbline.io.table.Columns;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;

/** Takes the points and cells that a reader finds, and applies {@code --columns} to the points. */
public final class Collector {
  public static final int MAX_POINTS = 500_000_000;

  private final Terminal terminal;
  private final Columns columns;
  private final CellList cells = new CellList();
  private final IntStream.Builder ends = IntStream.builder();
  private final DoubleStream.Builder holes = DoubleStream.builder();
  private final Origins origins = new Origins();
  private final Path file;
  private final Set<Extra> extras;
  private int[] chosen;
  private double[] coordinates = new double[1024];
  private int count;
  private int firstNumber;
  private boolean namesHeights;
  private List<Integer> eastFirst = List.of();

  /** What is wanted beside the coordinates. */
  public enum Extra {
    CELLS,
    SIDES,
    HEIGHTS,
    ROWS
  }

  public Collector(Terminal terminal, Path file, Columns columns, Set<Extra> extras) {
    if (!columns.isAll() && columns.count() != 2 && columns.count() != 3) {
      throw new Failure("--columns must name 2 or 3 columns, not " + columns.count());
    }
    this.terminal = terminal;
    this.columns = columns;
    this.file = file;
    this.extras = extras;
    chosen = new int[columns.isAll() ? 2 : columns.count()];
  }

  Columns columns() {
    return columns;
  }

  boolean wants(Extra extra) {
    return extras.contains(extra);
  }

  /** Opens the file that differs from the one being read by its extension. */
  Source openBeside(String extension) {
    return Source.open(
        terminal, Path.of(file.toString().replaceFirst("\\.\\w+$", "") + "." + extension));
  }

  void note(String message) {
    terminal.note(message);
  }

  /** Says that each point has {@code before} other values, then its coordinates. */
  public void expect(int before, int dimension) {
    List<String> names = new ArrayList<>(Collections.nCopies(before, ""));
    names.addAll(List.of("x", "y", "z").subList(0, dimension));
    expect(names, IntStream.range(before, before + dimension).toArray());
  }

  /** Names the values of each point, and says which are its coordinates. */
  void expect(List<String> names, int[] usual) {
    chosen = columns.isAll() ? usual : columns.positions(names);
  }

  /** Adds a point, of whose values only the chosen ones are read. */
  void addPoint(IntToDoubleFunction values) {
    int at = reserve(chosen.length);
    for (int axis = 0; axis < chosen.length; axis++) {
      coordinates[at + axis] = values.applyAsDouble(chosen[axis]);
    }
  }

  /** Adds a point from an array of all its values. */
  public void addPoint(double[] values, int size, Function<String, Failure> failure) {
    int at = reserve(chosen.length);
    for (int axis = 0; axis < chosen.length; axis++) {
      if (chosen[axis] >= size) {
        throw failure.apply("there is no column " + (chosen[axis] + 1) + ": a point has " + size);
      }
      coordinates[at + axis] = values[chosen[axis]];
      if (!Double.isFinite(coordinates[at + axis])) {
        throw failure.apply("point " + (count - 1) + " has the coordinate " + values[chosen[axis]]);
      }
    }
  }

  /** Adds a point whose columns have been chosen already. */
  void addRow(double[] row) {
    if (chosen.length != row.length) {
      chosen = new int[row.length];
    }
    int at = reserve(row.length);
    System.arraycopy(row, 0, coordinates, at, row.length);
  }

  private int reserve(int dimension) {
    if (count == MAX_POINTS) {
      throw new Failure("there are more points than the limit of " + MAX_POINTS);
    }
    int at = dimension * count++;
    if (at + dimension > coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, (int) Math.min(2L * at, 3L * MAX_POINTS));
    }
    // Not sooner, or the line would get in the way of someone typing points.
    if (count % 10_000 == 0) {
      if (count == 10_000) {
        terminal.progress().begin("reading point", 0);
      }
      terminal.progress().reach(count);
    }
    return at;
  }

  public int pointCount() {
    return count;
  }

  void numberFrom(int first) {
    firstNumber = first;
  }

  public void nameHeights(boolean areNamed) {
    namesHeights = areNamed;
  }

  void orderAxes(List<Integer> order) {
    eastFirst = order;
  }

  public Heading heading() {
    return origins.heading();
  }

  Origins origins() {
    return origins;
  }

  /** Says that the points since the last call come from this row. */
  void addOrigin(Row row) {
    if (wants(Extra.ROWS)) {
      origins.add(row, count);
    }
  }

  int firstNumber() {
    return firstNumber;
  }

  void addSegment(int from, int to) {
    ends.add(from).add(to);
  }

  void addHole(double x, double y) {
    holes.add(x).add(y);
  }

  void addFace(int[] vertices, int size, long line) {
    if (wants(Extra.CELLS)) {
      cells.addFace(vertices, size, line);
    }
  }

  void addTetrahedron(int[] vertices, long line) {
    if (wants(Extra.CELLS)) {
      cells.tetrahedra().add(vertices, line);
    }
  }

  /** For the account of the cells that are no simplices. */
  CellList cells() {
    return cells;
  }

  /** The index of a point in a cell, which the file counts from {@code first}. */
  static int index(double value, int first, int points, Function<String, Failure> failure) {
    if (value != Math.rint(value) || value < first || value - first >= points) {
      throw failure.apply(
          String.format(
              "%s is not the index of a point; there are %s, counted from %s",
              value == (long) value ? Long.toString((long) value) : Double.toString(value),
              points,
              first));
    }
    return (int) (value - first);
  }

  public Content content(InputFormat format) {
    int dimension = chosen.length;
    return new Content(
        format,
        new Points(dimension, Arrays.copyOf(coordinates, dimension * count)),
        firstNumber,
        cells,
        new Segments(ends.build().toArray(), holes.build().toArray()),
        namesHeights,
        eastFirst,
        origins);
  }
}
