package org.plumbline.cli.eval;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.plumbline.io.Reading;
import org.plumbline.io.SolidFiles;
import org.plumbline.io.mesh.Solid;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.mesh.TriangleMesh;

/** The operations of {@code eval} on the solid that {@code --solid} names. */
enum SolidOperation {
  LOCATE("locate", "Whether a point is inside, outside or on the boundary of the solid.", "x y z"),
  WINDING_NUMBER("windingNumber", "How often the solid encloses a point, or boundary.", "x y z"),
  FIRST_HIT(
      "firstHit",
      "The first point of the solid on the ray from p through q and its face, or none.",
      "px py pz qx qy qz");

  final String label;
  private final String summary;
  private final String parameters;

  SolidOperation(String label, String summary, String parameters) {
    this.label = label;
    this.summary = summary;
    this.parameters = parameters;
  }

  /** Takes the same spellings as {@link Operation#named}. */
  static Optional<SolidOperation> named(String name) {
    String method = name.replaceAll("(?i)^(org\\.plumbline\\.)?solids\\.|[-_]", "");
    return Arrays.stream(values()).filter(o -> o.label.equalsIgnoreCase(method)).findFirst();
  }

  String help() {
    return summary + "%n" + parameters;
  }

  /** Reads the solid, and refuses one for which the answer would mean nothing. */
  Operation on(Path file, Terminal terminal) {
    Solid solid = new SolidFiles(new Reading(terminal)).read(file);
    if (this != FIRST_HIT && !solid.mesh().isClosed()) {
      throw refusal(file, "is not closed, so it has no inside");
    } else if (this == WINDING_NUMBER && !solid.mesh().isConsistentlyOriented()) {
      throw refusal(file, "is not consistently oriented");
    }
    return new Operation(
        label,
        summary,
        List.of(parameters.split(" ", -1)),
        row -> answer(solid, row),
        Optional.empty(),
        Optional.empty());
  }

  private static Failure refusal(Path file, String cause) {
    return new Failure(
        Source.nameOf(file) + ": the surface " + cause + "; validate lists its defects");
  }

  private String answer(Solid solid, double[] v) {
    TriangleMesh mesh = solid.mesh();
    return switch (this) {
      case LOCATE -> mesh.locate(v[0], v[1], v[2]).name().toLowerCase(Locale.ROOT);
      case WINDING_NUMBER -> {
        OptionalInt winding = mesh.windingNumber(v[0], v[1], v[2]);
        yield winding.isPresent() ? Integer.toString(winding.getAsInt()) : "boundary";
      }
      case FIRST_HIT ->
          mesh.firstHit(v[0], v[1], v[2], v[3], v[4], v[5])
              .map(
                  hit ->
                      hit.x() + " " + hit.y() + " " + hit.z() + " " + solid.faceOf(hit.triangle()))
              .orElse("none");
    };
  }
}
