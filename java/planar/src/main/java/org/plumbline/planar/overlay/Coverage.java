package org.plumbline.planar.overlay;

import java.util.BitSet;
import org.plumbline.planar.graph.IntList;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.sweep.Faces;

/**
 * Which operands cover each face. The faces are labelled after rounding, from the rounded rings, so
 * a label cannot disagree with an edge that has moved. No arithmetic is needed.
 *
 * <p>Each face hangs on the one below its first edge. A walk through that tree keeps the winding
 * number of every group, and changes those whose rings lie on the edge that it steps over.
 */
public final class Coverage {
  /** The bits of a label. */
  public static final int FIRST = 1;

  public static final int SECOND = 2;

  private final boolean isEvenOdd;
  private final int firstGroups;
  private final int[] windings;
  private final int[] filledGroups = new int[2];

  /** For each face, a linked list of the rings on its first edge; 0 ends it. */
  private final int[] firstChange;

  /** Pairs of the next entry and the group, which is ~group if the face is on the ring's right. */
  private final IntList changes = new IntList();

  private Coverage(int faceCount, int firstGroups, int allGroups, boolean isEvenOdd) {
    this.isEvenOdd = isEvenOdd;
    this.firstGroups = firstGroups;
    windings = new int[allGroups];
    firstChange = new int[faceCount];
  }

  /** Returns the label of each face. The groups below {@code firstGroups} are the first operand. */
  public static byte[] label(
      Linework rings, Paths paths, Faces faces, int firstGroups, int allGroups, boolean isEvenOdd) {
    Coverage coverage = new Coverage(faces.count(), firstGroups, allGroups, isEvenOdd);
    coverage.findChanges(rings, paths, faces);
    return coverage.walk(faces);
  }

  private void findChanges(Linework rings, Paths paths, Faces faces) {
    BitSet isFirstEdge = new BitSet();
    for (int face = faces.count() - 1; face > Faces.OUTSIDE; face--) {
      isFirstEdge.set(faces.firstEdge(face));
    }
    for (int segment = 0; segment < paths.count(); segment++) {
      for (int i = paths.start(segment); i < paths.start(segment + 1); i++) {
        int arc = paths.arc(i);
        if (isFirstEdge.get(arc >> 1) && rings.groupOf(segment) != Linework.NO_GROUP) {
          int face = faces.above(arc >> 1);
          changes.add(firstChange[face]);
          changes.add((arc & 1) == 0 ? rings.groupOf(segment) : ~rings.groupOf(segment));
          firstChange[face] = changes.size();
        }
      }
    }
  }

  private byte[] walk(Faces faces) {
    int[] firstChild = new int[faces.count()];
    int[] sibling = new int[faces.count()];
    for (int face = 1; face < faces.count(); face++) {
      int parent = faces.below(faces.firstEdge(face));
      sibling[face] = firstChild[parent];
      firstChild[parent] = face;
    }
    byte[] labels = new byte[faces.count()];
    int face = Faces.OUTSIDE;
    while (face != Faces.OUTSIDE || firstChild[face] != 0) {
      int child = firstChild[face];
      if (child != 0) {
        firstChild[face] = sibling[child];
        step(child, 1);
        labels[child] =
            (byte) ((filledGroups[0] > 0 ? FIRST : 0) | (filledGroups[1] > 0 ? SECOND : 0));
        face = child;
      } else {
        step(face, -1);
        face = faces.below(faces.firstEdge(face));
      }
    }
    return labels;
  }

  /** Steps into a face (+1) or back out of it (-1). */
  private void step(int face, int direction) {
    for (int entry = firstChange[face]; entry != 0; entry = changes.get(entry - 2)) {
      int signed = changes.get(entry - 1);
      int group = Math.max(signed, ~signed);
      int before = filled(group);
      windings[group] += signed < 0 ? -direction : direction;
      filledGroups[group < firstGroups ? 0 : 1] += filled(group) - before;
    }
  }

  private int filled(int group) {
    return isEvenOdd ? windings[group] & 1 : windings[group] == 0 ? 0 : 1;
  }
}
