package org.plumbline.mesh.check;

import java.util.BitSet;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.noding.Noder;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.sweep.Faces;

/**
 * Lays segments over triangles, by noding the two together. If no edge of the mesh is cut, and each
 * triangle is a face of the result, then no two triangles overlap and no segment enters one.
 */
final class SegmentCover {
  private final Paths paths;
  private final Faces faces;
  private final int[] arcsOfFace;
  private final BitSet onSegment = new BitSet();

  /** The triangles are positively oriented, and both arrays hold vertices. */
  SegmentCover(PointSet points, int[] triangles, int[] segments) {
    int[] pairs = new int[2 * triangles.length + segments.length];
    for (int facet = 0; facet < triangles.length; facet++) {
      pairs[2 * facet] = triangles[Triangles.after(facet)];
      pairs[2 * facet + 1] = triangles[Triangles.before(facet)];
    }
    System.arraycopy(segments, 0, pairs, 2 * triangles.length, segments.length);
    Arrangement noded = Noder.node(points.coordinates, pairs);
    paths = noded.paths();
    faces = noded.faces(Progress.SILENT);
    arcsOfFace = new int[faces.count()];
    for (int arc = 0; arc < 2 * noded.graph().edgeCount(); arc++) {
      arcsOfFace[faces.leftOf(arc)]++;
    }
    for (int i = paths.start(triangles.length); i < paths.start(paths.count()); i++) {
      onSegment.set(paths.arc(i) >> 1);
    }
  }

  /** Whether a facet is in one piece, and has nothing but its triangle on its left. */
  boolean isClear(int facet) {
    return paths.start(facet + 1) - paths.start(facet) == 1
        && arcsOfFace[faces.leftOf(arcOf(facet))] == 3;
  }

  boolean isOnSegment(int facet) {
    return onSegment.get(arcOf(facet) >> 1);
  }

  private int arcOf(int facet) {
    return paths.arc(paths.start(facet));
  }
}
