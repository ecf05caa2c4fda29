package org.plumbline.cli.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import org.plumbline.cli.terminal.Failure;
import org.plumbline.cli.terminal.Progress;
import org.plumbline.cli.terminal.Terminal;
import org.plumbline.mesh.ConvexHull;
import org.plumbline.mesh.Defect;
import org.plumbline.mesh.Delaunay2d;
import org.plumbline.mesh.Delaunay3d;
import org.plumbline.mesh.MeshValidator;
import org.plumbline.mesh.Triangulation;

/** Points in the plane or in space, in the order of their rows. */
public final class Points {
  private static final int MAX_COUNT = 500_000_000;

  private final int dimension;
  private final double[] coordinates;

  Points(int dimension, double[] coordinates) {
    this.dimension = dimension;
    this.coordinates = coordinates;
  }

  public static Points read(Terminal terminal, Path file, Columns columns) {
    if (!columns.isAll() && columns.count() != 2 && columns.count() != 3) {
      throw new Failure("--columns must name 2 or 3 columns, not " + columns.count());
    }
    DoubleStream.Builder coordinates = DoubleStream.builder();
    int dimension = columns.isAll() ? 2 : columns.count();
    int count = 0;
    try (Rows rows = terminal.rows(file, columns, List.of())) {
      for (double[] row = rows.next(); row != null; row = rows.next()) {
        dimension = row.length;
        if (dimension < 2 || dimension > 3) {
          throw rows.failure(
              "a point has 2 or 3 coordinates, but the row has "
                  + Failure.count(dimension, "column")
                  + (dimension < 2
                      ? ""
                      : "; choose some with --columns (decimal commas need semicolons or tabs)"));
        }
        if (++count > MAX_COUNT) {
          throw rows.failure("there are more points than the limit of " + MAX_COUNT);
        }
        for (double coordinate : row) {
          coordinates.add(coordinate);
        }
        // Not sooner, or the line would get in the way of someone typing points.
        if (count == 10_000) {
          terminal.progress().begin("reading row", 0);
        }
        terminal.progress().reach(count);
      }
    }
    return new Points(dimension, coordinates.build().toArray());
  }

  public int dimension() {
    return dimension;
  }

  public int count() {
    return coordinates.length / dimension;
  }

  /** A coordinate, where points in the plane have z = 0. */
  public double coordinate(int point, int axis) {
    return axis < dimension ? coordinates[point * dimension + axis] : 0;
  }

  public Triangulation triangulate(Progress progress) {
    progress.begin("triangulating", count());
    IntConsumer listener = progress::reach;
    return dimension == 2
        ? Delaunay2d.of(coordinates, listener)
        : Delaunay3d.of(coordinates, listener);
  }

  public ConvexHull hull() {
    return dimension == 2 ? ConvexHull.of2d(coordinates) : ConvexHull.of3d(coordinates);
  }

  public Optional<Defect> check(int[] simplices, MeshValidator.Winding winding) {
    return dimension == 2
        ? MeshValidator.check2d(coordinates, simplices, winding)
        : MeshValidator.check3d(coordinates, simplices, winding);
  }

  /** In words, what it means that the points span only so many dimensions. */
  public static String describeSpan(int span) {
    return switch (span) {
      case -1 -> "there are no points";
      case 0 -> "there is only one distinct point";
      case 1 -> "the points lie on one line (dimension 1)";
      default -> "the points lie in one plane (dimension 2)";
    };
  }
}
