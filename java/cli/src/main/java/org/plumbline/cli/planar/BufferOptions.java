package org.plumbline.cli.planar;

import org.plumbline.io.terminal.Failure;
import org.plumbline.planar.Buffer;
import org.plumbline.planar.Planar;
import picocli.CommandLine.Option;

/** The options that give a buffer its style. */
final class BufferOptions {
  @Option(
      names = "--join",
      paramLabel = "STYLE",
      description = "The corners: round (default), mitre or bevel.")
  private Buffer.Join join = Buffer.Join.ROUND;

  @Option(
      names = "--mitre-limit",
      paramLabel = "RATIO",
      description = "Cut a mitre at RATIO times the distance from its corner (default: 5).")
  private Double mitreLimit;

  @Option(
      names = "--cap",
      paramLabel = "STYLE",
      description = "The ends of lines, and points: round (default), flat or square.")
  private Buffer.Cap cap = Buffer.Cap.ROUND;

  @Option(
      names = "--one-sided",
      description = "Widen lines on their left only, or by a negative distance on their right.")
  private boolean isOneSided;

  @Option(
      names = "--segments",
      paramLabel = "N",
      description = "The chords of a quarter circle (default: 8, which fall short by 0.48%%).")
  private Integer segments;

  @Option(
      names = "--arc-error",
      paramLabel = "SHARE",
      description = "Use so many chords that they fall short by at most SHARE of the distance.")
  private Double arcError;

  Buffer on(Planar planar) {
    if (segments != null && arcError != null) {
      throw new Failure("give either --segments or --arc-error");
    }
    if (mitreLimit != null && join != Buffer.Join.MITRE) {
      throw new Failure("--mitre-limit needs --join mitre");
    }
    Buffer buffer = Buffer.on(planar).withJoin(join).withCap(cap);
    buffer = mitreLimit == null ? buffer : buffer.withMitreLimit(mitreLimit);
    buffer = segments == null ? buffer : buffer.withQuadrantSegments(segments);
    buffer = arcError == null ? buffer : buffer.withArcError(arcError);
    return isOneSided ? buffer.oneSided() : buffer;
  }

  /** Whether the buffer of several geometries is the union of their buffers. */
  boolean distributes(double distance) {
    return distance >= 0 && join == Buffer.Join.ROUND;
  }
}
