package org.plumbline.cli.solid;

import java.io.IOException;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.Output;
import org.plumbline.io.figure.Patch;
import org.plumbline.io.mesh.Solid;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Decimals;
import org.plumbline.mesh.SolidDefect;
import org.plumbline.mesh.SolidDefect.Kind;

/** What {@code validate} finds in a solid, in the terms of its file. */
public final class SolidValidation {
  /** Of each kind. The pairs that intersect can be as many as the square of the triangles. */
  private static final int MAX_DEFECTS = 1_000_000;

  private static final int MAX_NAMED_FACES = 4;

  private final Terminal terminal;
  private final Solid solid;
  private final List<SolidDefect> defects;

  public SolidValidation(Terminal terminal, Solid solid) {
    this.terminal = terminal;
    this.solid = solid;
    terminal.progress().begin("validating", 0);
    defects = solid.mesh().defects(MAX_DEFECTS);
    terminal.progress().end();
  }

  /** Prints one defect a line. */
  public void list() {
    for (SolidDefect defect : defects) {
      String place =
          defect.vertices().stream().map(this::position).collect(Collectors.joining(" to "));
      String preposition = List.of("", " at ", " from ").get(defect.vertices().size());
      terminal.println(nameOf(defect.kind()) + preposition + place + ": " + facesOf(defect));
    }
  }

  private String position(int vertex) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> Decimals.of(solid.points().coordinate(vertex, axis)))
        .collect(Collectors.joining(" "));
  }

  private String facesOf(SolidDefect defect) {
    List<Integer> faces = defect.triangles().stream().map(solid::faceOf).distinct().toList();
    String named =
        faces.stream()
            .limit(MAX_NAMED_FACES)
            .map(
                face ->
                    face + (solid.lineOf(face) == 0 ? "" : " (line " + solid.lineOf(face) + ")"))
            .collect(Collectors.joining(", "));
    int others = faces.size() - MAX_NAMED_FACES;
    return (faces.size() == 1 ? "face " : "faces ")
        + named
        + (others > 0 ? " and " + others + " more" : "");
  }

  private static String nameOf(Kind kind) {
    return switch (kind) {
      case FLAT_TRIANGLE -> "degenerate triangle";
      case OPEN_EDGE -> "open edge";
      case NON_MANIFOLD_EDGE -> "non-manifold edge";
      case NON_MANIFOLD_VERTEX -> "non-manifold vertex";
      case INCONSISTENT_ORIENTATION -> "inconsistent orientation";
      case INTERSECTION -> "self-intersection";
      case INSIDE_OUT -> "inside-out shell";
    };
  }

  /** Writes each triangle that has a part in a defect once. */
  public void write(Output output) throws IOException {
    BitSet offending = new BitSet();
    defects.forEach(defect -> defect.triangles().forEach(offending::set));
    int[] all = solid.mesh().triangles();
    int[] corners =
        offending.stream()
            .flatMap(t -> IntStream.of(all[3 * t], all[3 * t + 1], all[3 * t + 2]))
            .toArray();
    output.write(Patch.of(solid.points(), corners), 0, ReferenceSystem.UNKNOWN);
  }

  /** Notes the counts, and returns the command's status. */
  public int conclude() {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    defects.forEach(defect -> counts.merge(defect.kind(), 1, Integer::sum));
    String found =
        counts.entrySet().stream()
            .map(count -> tally(count.getKey(), count.getValue()))
            .collect(Collectors.joining(", "));
    terminal.flush();
    terminal.note(
        Failure.count(solid.faceCount(), "face")
            + (defects.isEmpty() ? ", a valid solid" : ", invalid: " + found));
    return defects.isEmpty() ? Status.SUCCESS : Status.CHECK_FAILED;
  }

  private static String tally(Kind kind, int count) {
    return (count == MAX_DEFECTS ? "at least " : "")
        + Failure.count(count, nameOf(kind)).replace("vertexs", "vertices");
  }
}
