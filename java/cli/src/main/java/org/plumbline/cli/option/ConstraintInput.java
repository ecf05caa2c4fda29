package org.plumbline.cli.option;

import java.nio.file.Path;
import java.util.List;
import org.plumbline.io.InputFormat;
import org.plumbline.io.PointFiles;
import org.plumbline.io.mesh.Content;
import picocli.CommandLine.Option;

/** The option that names a file of segments. */
public final class ConstraintInput {
  @Option(
      names = "--constraints",
      paramLabel = "FILE",
      description =
          "Segments that must be edges: a layer of lines and rings, a .poly file, or two 0-based indices a line.")
  private Path file;

  /** The file, if one is named. */
  public List<Path> files() {
    return file == null ? List.of() : List.of(file);
  }

  /** Whether there are constraints, here or in the file of the points. */
  public boolean applyTo(Content points) {
    return file != null || points.format() == InputFormat.POLY;
  }

  /** Adds the segments to some points, and after those their ends that are not among them. */
  public Content addTo(PointFiles files, Content given) {
    return file == null ? given : files.withSegments(given, file);
  }
}
