package org.plumbline.planar.noding;

import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.sweep.Faces;
import org.plumbline.planar.sweep.Sweep;

/** A graph whose edges meet at their ends only, and the path in it of each segment. */
public final class Arrangement {
  private final Graph graph;
  private final Paths paths;

  /** A sweep of this very graph, if there has been one. */
  private final Sweep sweep;

  Arrangement(Graph graph, Paths paths, Sweep sweep) {
    this.graph = graph;
    this.paths = paths;
    this.sweep = sweep;
  }

  public Graph graph() {
    return graph;
  }

  public Paths paths() {
    return paths;
  }

  /** Finds the faces, and with that checks exactly that no edges cross. */
  public Faces faces(Progress progress) {
    return (sweep != null ? sweep : new Sweep(graph, progress)).faces();
  }

  /** The same with each vertex moved, so little that none passes an edge. */
  Arrangement on(Vertices moved) {
    return new Arrangement(graph.on(moved), paths, sweep);
  }
}
