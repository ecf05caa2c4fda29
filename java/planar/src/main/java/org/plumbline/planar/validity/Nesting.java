package org.plumbline.planar.validity;

import static org.plumbline.planar.Validity.Reason.DISCONNECTED_INTERIOR;
import static org.plumbline.planar.Validity.Reason.HOLE_OUTSIDE_SHELL;
import static org.plumbline.planar.Validity.Reason.NESTED_HOLES;
import static org.plumbline.planar.Validity.Reason.NESTED_SHELLS;
import static org.plumbline.planar.graph.Graph.NONE;

import java.util.Arrays;
import org.plumbline.planar.Validity.Reason;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.sweep.Faces;

/**
 * Rings that do not cross form a forest. In valid polygons the parent of a hole is its shell, that
 * of a shell is a hole or nothing, and each shell is the innermost ring round exactly one face.
 */
final class Nesting {
  private final Strands rings;
  private final Faces faces;
  private final int[] shells;
  private final int[] parents;

  /** The innermost ring round each face. */
  private final int[] innermost;

  Nesting(Strands rings, int[] polygonStarts, Faces faces) {
    this.rings = rings;
    this.faces = faces;
    shells = new int[rings.count()];
    for (int polygon = 0; polygon + 1 < polygonStarts.length; polygon++) {
      Arrays.fill(
          shells, polygonStarts[polygon], polygonStarts[polygon + 1], polygonStarts[polygon]);
    }
    parents = new int[rings.count()];
    innermost = new int[faces.count()];
  }

  /** Each face is entered from one with a lower number, so a ring comes after its ancestors. */
  void require() {
    int[] ringOfEdge = new int[rings.stepCount()];
    for (int ring = 0; ring < rings.count(); ring++) {
      for (int step = rings.first(ring); step < rings.first(ring + 1); step++) {
        ringOfEdge[rings.edge(step)] = ring;
      }
    }
    innermost[Faces.OUTSIDE] = NONE;
    for (int face = 1; face < faces.count(); face++) {
      int edge = faces.firstEdge(face);
      int ring = ringOfEdge[edge];
      int before = innermost[faces.below(edge)];
      if (before == ring) {
        innermost[face] = parents[ring];
      } else {
        innermost[face] = ring;
        parents[ring] = before;
        requireRightParent(ring);
      }
    }
    boolean[] hasFace = new boolean[rings.count()];
    for (int ring : innermost) {
      if (isShell(ring)) {
        if (hasFace[ring]) {
          throw new Found(DISCONNECTED_INTERIOR, rings.graph(), pinchOf(ring));
        }
        hasFace[ring] = true;
      }
    }
  }

  private boolean isShell(int ring) {
    return ring != NONE && shells[ring] == ring;
  }

  private void requireRightParent(int ring) {
    if (isShell(ring) ? isShell(parents[ring]) : parents[ring] != shells[ring]) {
      Reason reason =
          isShell(ring) ? NESTED_SHELLS : isInItsShell(ring) ? NESTED_HOLES : HOLE_OUTSIDE_SHELL;
      throw new Found(reason, rings.graph(), rings.tail(rings.first(ring)));
    }
  }

  private boolean isInItsShell(int hole) {
    int ring = hole;
    while (ring != NONE && ring != shells[hole]) {
      ring = parents[ring];
    }
    return ring != NONE;
  }

  /** A vertex between two faces of a shell. There is one, as a closed polygon is connected. */
  private int pinchOf(int shell) {
    Graph graph = rings.graph();
    int[] faceAt = new int[graph.vertices().count()];
    for (int arc = 0; ; arc++) {
      int face = faces.leftOf(arc);
      int vertex = graph.tail(arc);
      if (innermost[face] == shell) {
        if (faceAt[vertex] != Faces.OUTSIDE && faceAt[vertex] != face) {
          return vertex;
        }
        faceAt[vertex] = face;
      }
    }
  }
}
