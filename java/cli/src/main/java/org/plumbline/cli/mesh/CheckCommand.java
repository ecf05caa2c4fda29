package org.plumbline.cli.mesh;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.plumbline.cli.option.ConstraintInput;
import org.plumbline.cli.option.PointInput;
import org.plumbline.cli.terminal.PlainCall;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.InputFormat;
import org.plumbline.io.figure.Points;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.mesh.Defect;
import org.plumbline.mesh.MeshTooLargeException;
import org.plumbline.mesh.MeshValidator;
import org.plumbline.mesh.MeshValidator.Winding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Check exactly that a mesh is a Delaunay triangulation of its points.",
      "Exits with 0 if it is, and with 1, naming the defect, if it is not.",
      "Says \"certified\" if the checker that is proved in Coq accepted it."
    })
public final class CheckCommand implements PlainCall {
  static final String CERTIFIED = "certified: the proved checker accepted the mesh";

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "POINTS",
      description = "The points, or a file that holds both points and their mesh.")
  private Path pointsFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "MESH",
      description =
          "One simplex a line as 0-based indices, or any mesh that delaunay writes; - is standard"
              + " input. Only if there are no faces at all is the triangulation of the"
              + " delaunay command checked.")
  private Path meshFile;

  @Mixin private PointInput input = new PointInput();

  @Option(names = "--mesh-format", paramLabel = "FORMAT", description = "As --format, for MESH.")
  private InputFormat meshFormat;

  @Option(names = "--oriented", description = "Also require positively oriented simplices.")
  private boolean oriented;

  @Mixin private ConstraintInput constraints = new ConstraintInput();

  @Option(names = "--heights", description = "Check a surface, by x and y only.")
  private boolean heights;

  @Option(
      names = "--enclosed",
      description = "The mesh may end at constraints, as that of a polygon does.")
  private boolean enclosed;

  /** The constraints, cut where they cross; null if there are none. */
  private int[] edges;

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public boolean takes(List<String> operands) {
    pointsFile = operands.isEmpty() ? null : Path.of(operands.get(0));
    meshFile = operands.size() < 2 ? null : Path.of(operands.get(1));
    return operands.size() == 1 || operands.size() == 2;
  }

  @Override
  public Integer call() {
    if (pointsFile.equals(Source.STANDARD_INPUT) && pointsFile.equals(meshFile)) {
      throw new Failure("POINTS and MESH cannot both be standard input");
    }
    if (meshFile == null && pointsFile.toString().endsWith(".ele")) {
      meshFile = pointsFile;
      pointsFile = Path.of(meshFile.toString().replaceFirst("ele$", "node"));
    }
    Content content = input.read(terminal, pointsFile, Collector.Extra.CELLS);
    if (heights || constraints.applyTo(content)) {
      content =
          constraints.addTo(
              input.files(terminal), content.with(content.points().inPlane(), content.segments()));
    }
    ConstrainedDelaunay2d constrained = constraints.applyTo(content) ? constrain(content) : null;
    if (constrained != null) {
      edges = constrained.constrainedEdges();
      content = content.with(new Points(2, constrained.coordinates()), content.segments());
    } else if (enclosed) {
      throw new Failure("--enclosed needs --constraints or a .poly file");
    }
    Points points = content.points();
    if (meshFile != null) {
      if (content.cells().hasFaces() && !pointsFile.equals(meshFile)) {
        terminal.note("the verdict is on MESH; the faces in " + pointsFile + " were not checked");
      }
      terminal.progress().begin("reading the mesh", 0);
      Content mesh = input.files(terminal).mesh(meshFile, meshFormat, content);
      return check(mesh.format().holdsLayer() ? content.geographic().points() : points, mesh);
    }
    if (content.cells().hasFaces()) {
      return check(points, content);
    }
    noteLinesAndPoints(content);
    int[] simplices =
        constrained == null
            ? points.triangulate(1, terminal.progress()).simplices()
            : constrained.simplices();
    return check(points, simplices, Winding.POSITIVE, ", computed here,", simplex -> "");
  }

  private ConstrainedDelaunay2d constrain(Content content) {
    if (constraints.files().contains(Source.STANDARD_INPUT)
        && Source.STANDARD_INPUT.equals(meshFile)) {
      throw new Failure("only one file can be standard input");
    }
    return ConstrainedDelaunay2d.of(content.points().coordinates(), content.segments().ends());
  }

  private Optional<Defect> defectOf(Points points, int[] simplices, Winding winding) {
    if (edges == null) {
      return points.check(simplices, winding);
    }
    return enclosed
        ? MeshValidator.checkEnclosed(points.coordinates(), simplices, edges, winding)
        : MeshValidator.checkConstrained(points.coordinates(), simplices, edges, winding);
  }

  private void noteLinesAndPoints(Content file) {
    if (file.cells().linesAndPoints() > 0) {
      terminal.note("the file has lines or single points, which are no faces and were not checked");
    }
  }

  private int check(Points points, Content file) {
    GivenMesh mesh = new GivenMesh(points, file);
    noteLinesAndPoints(file);
    if (!heights && mesh.leavesOutHeights()) {
      terminal.note("the points are in a plane, so the mesh was checked by x and y only");
    }
    if (mesh.fault().isPresent()) {
      return report("invalid: " + mesh.fault().get(), Status.CHECK_FAILED);
    }
    if (oriented && mesh.isMadeOfFaces()) {
      terminal.note("the file has faces only, so its tetrahedra have no orientation to check");
    }
    Winding winding = oriented && !mesh.isMadeOfFaces() ? Winding.POSITIVE : Winding.ANY;
    return check(mesh.points(), mesh.simplices(), winding, "", mesh::placeOf);
  }

  private int check(
      Points points, int[] simplices, Winding winding, String origin, IntFunction<String> place) {
    if (points.count() == 0) {
      return report("empty: there are no points, so there is nothing to check", Status.SUCCESS);
    }
    terminal.progress().begin("checking", 0);
    boolean isCertified = edges == null && certify(points, simplices, winding);
    Optional<Defect> defect = isCertified ? Optional.empty() : defectOf(points, simplices, winding);
    if (defect.isPresent()) {
      return report(
          "invalid: " + defect.get().message() + place.apply(defect.get().simplex()),
          Status.CHECK_FAILED);
    }
    int count = simplices.length / (points.dimension() + 1);
    String tetrahedra = count + (count == 1 ? " tetrahedron" : " tetrahedra");
    report(
        String.format(
            "valid: a %sDelaunay triangulation %s %s%s with %s",
            edges == null ? "" : "constrained ",
            enclosed ? "of enclosed regions on" : "of",
            Failure.count(points.count(), "point"),
            origin,
            points.dimension() == 2 ? Failure.count(count, "triangle") : tetrahedra),
        Status.SUCCESS);
    // A line of its own, since scripts read the verdict.
    return isCertified ? report(CERTIFIED, Status.SUCCESS) : Status.SUCCESS;
  }

  /** The validator needs less memory, and can still give its verdict. */
  private boolean certify(Points points, int[] simplices, Winding winding) {
    try {
      return points.certify(simplices, winding);
    } catch (MeshTooLargeException e) {
      terminal.note("not certified: " + e.getMessage());
      return false;
    }
  }

  private int report(String verdict, int status) {
    terminal.progress().end();
    terminal.println(verdict);
    return status;
  }
}
