package org.plumbline.planar.overlay;

import java.util.function.IntBinaryOperator;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.sweep.Faces;

/** A {@link Linework} that is noded and rounded, with its faces. Every result is read from one. */
public final class Subdivision {
  private final Arrangement arrangement;
  private final Faces faces;

  /** That of each path. */
  final IntList tags;

  final Groups groups;

  Subdivision(Arrangement arrangement, IntList tags, Groups groups, Progress progress) {
    this.arrangement = arrangement;
    this.tags = tags;
    this.groups = groups;
    faces = arrangement.faces(progress);
  }

  public Arrangement arrangement() {
    return arrangement;
  }

  public Graph graph() {
    return arrangement.graph();
  }

  Paths paths() {
    return arrangement.paths();
  }

  public Faces faces() {
    return faces;
  }

  /**
   * Labels each face with the keys of the owners that cover it. The empty label is 0.
   *
   * @param keys that of each owner, counted from 0, or -1 to ignore it
   * @param toggle adds a key to a label, or removes it
   */
  public int[] label(int[] keys, IntBinaryOperator toggle) {
    return new Coverage(this, keys, toggle).walk();
  }

  /** Labels each face with one bit for each of up to 32 keys. */
  public int[] labelWithBits(int... keys) {
    return label(keys, (label, key) -> label ^ (1 << key));
  }

  /** The polygons of the faces whose label is positive. */
  public Outlines trace(int[] labels) {
    return new Outlines(graph(), faces, labels);
  }
}
