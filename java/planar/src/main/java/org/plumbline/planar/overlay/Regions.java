package org.plumbline.planar.overlay;

import java.util.Arrays;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.sweep.Faces;
import org.plumbline.planar.sweep.Sweep;

/**
 * The polygons of each key, where a face may have several keys. Each is traced from its own
 * boundary, so the cost is that of the results however deeply they overlap.
 */
public final class Regions {
  private final Graph graph;

  /** For each key, the edges that have it on one side only. */
  private final IntList[] boundaries;

  /** The labels of the faces are sets of keys below a count. */
  public Regions(Subdivision subdivision, KeySets sets, int[] labels, int count) {
    graph = subdivision.graph();
    boundaries = new IntList[count];
    Arrays.setAll(boundaries, key -> new IntList(0));
    Faces faces = subdivision.faces();
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      int edge = arc >> 1;
      sets.forEachOnlyIn(
          labels[faces.leftOf(arc)],
          labels[faces.leftOf(arc ^ 1)],
          key -> boundaries[key].add(edge));
    }
  }

  public Outlines trace(int key) {
    Graph own = graph.only(boundaries[key].toArray());
    Faces faces = new Sweep(own, Progress.SILENT).faces();
    int[] inside = new int[faces.count()];
    for (int face = 1; face < inside.length; face++) {
      inside[face] = 1 - inside[faces.below(faces.firstEdge(face))];
    }
    return new Outlines(own, faces, inside);
  }
}
