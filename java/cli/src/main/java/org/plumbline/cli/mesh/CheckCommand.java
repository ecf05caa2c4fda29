package org.plumbline.cli.mesh;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.plumbline.cli.input.Columns;
import org.plumbline.cli.input.Points;
import org.plumbline.cli.input.Rows;
import org.plumbline.cli.terminal.Failure;
import org.plumbline.cli.terminal.Status;
import org.plumbline.cli.terminal.Terminal;
import org.plumbline.mesh.Defect;
import org.plumbline.mesh.MeshValidator.Winding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Check exactly that a mesh is a Delaunay triangulation of its points.",
      "Exits with 0 if it is, and with 1, naming the defect, if it is not."
    })
public final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "POINTS", description = "One point a line.")
  private Path pointsFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "MESH",
      description =
          "One simplex a line, as 0-based indices; - is standard input. Without it, the"
              + " triangulation of the delaunay command is checked.")
  private Path meshFile;

  @Mixin private Columns columns = new Columns();

  @Option(names = "--oriented", description = "Also require positively oriented simplices.")
  private boolean oriented;

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (pointsFile.equals(Terminal.STANDARD_INPUT) && pointsFile.equals(meshFile)) {
      throw new Failure("POINTS and MESH cannot both be standard input");
    }
    Points points = Points.read(terminal, pointsFile, columns);
    LongStream.Builder lineNumbers = LongStream.builder();
    int[] simplices =
        meshFile == null
            ? points.triangulate(terminal.progress()).simplices()
            : readMesh(points, lineNumbers);
    terminal.progress().begin("checking", 0);
    Optional<Defect> defect =
        points.check(simplices, oriented || meshFile == null ? Winding.POSITIVE : Winding.ANY);
    terminal.progress().end();
    if (defect.isPresent()) {
      terminal.println("invalid: " + defect.get().message() + place(defect.get(), lineNumbers));
      return Status.CHECK_FAILED;
    }
    int count = simplices.length / (points.dimension() + 1);
    String tetrahedra = count + (count == 1 ? " tetrahedron" : " tetrahedra");
    terminal.println(
        String.format(
            "valid: a Delaunay triangulation of %s%s with %s",
            Failure.count(points.count(), "point"),
            meshFile == null ? ", computed here," : "",
            points.dimension() == 2 ? Failure.count(count, "triangle") : tetrahedra));
    return Status.SUCCESS;
  }

  private String place(Defect defect, LongStream.Builder lineNumbers) {
    if (meshFile == null || defect.simplex() < 0) {
      return "";
    }
    long line = lineNumbers.build().skip(defect.simplex()).findFirst().orElseThrow();
    return " (line " + line + " of the mesh)";
  }

  private int[] readMesh(Points points, LongStream.Builder lineNumbers) {
    List<String> corners = List.of("i", "j", "k", "l").subList(0, points.dimension() + 1);
    IntStream.Builder indices = IntStream.builder();
    terminal.progress().begin("reading the mesh", 0);
    try (Rows rows = terminal.rows(meshFile, new Columns(), corners)) {
      for (double[] row = rows.next(); row != null; row = rows.next()) {
        for (double index : row) {
          if (index != Math.rint(index) || index < 0 || index >= points.count()) {
            throw rows.failure(
                String.format(
                    "%s is not the index of a point; there are %s, counted from 0",
                    index == (long) index ? Long.toString((long) index) : Double.toString(index),
                    points.count()));
          }
          indices.add((int) index);
        }
        lineNumbers.add(rows.lineNumber());
      }
    }
    return indices.build().toArray();
  }
}
