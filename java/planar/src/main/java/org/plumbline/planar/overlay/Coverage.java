package org.plumbline.planar.overlay;

import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.sweep.Faces;

/**
 * Which owners cover each face. The faces are labelled after rounding, from the rounded rings, so a
 * label cannot disagree with an edge that has moved. No arithmetic is needed.
 *
 * <p>Each face hangs on the one below its first edge. A walk through that tree keeps the winding
 * number of every group, and changes those whose rings lie on the edge that it steps over.
 */
final class Coverage {
  private final Faces faces;
  private final Groups groups;
  private final int[] keys;
  private final IntBinaryOperator toggle;
  private final int[] windings;

  /** The group that starts the member of each. */
  private final int[] shells;

  /** At that group: 1 if it is filled, plus 2 for each filled hole. So 1 means covered. */
  private final int[] scores;

  /** For each key, the number of members that cover the face. */
  private final int[] depths;

  /** For each face, a linked list of the rings on its first edge; 0 ends it. */
  private final int[] firstChange;

  /** Pairs of the next entry and the group, which is ~group if the face is on the ring's right. */
  private final IntList changes = new IntList();

  Coverage(Subdivision subdivision, int[] keys, IntBinaryOperator toggle) {
    faces = subdivision.faces();
    groups = subdivision.groups;
    this.keys = keys;
    this.toggle = toggle;
    windings = new int[groups.count()];
    shells = new int[groups.count()];
    for (int group = 0; group < shells.length; group++) {
      shells[group] = groups.isHole(group) ? shells[group - 1] : group;
    }
    scores = new int[groups.count()];
    int greatest = 0;
    for (int key : keys) {
      greatest = Math.max(greatest, key);
    }
    depths = new int[greatest + 1];
    firstChange = new int[faces.count()];
    findChanges(subdivision.tags, subdivision.paths());
  }

  private void findChanges(IntList tags, Paths paths) {
    BitSet isFirstEdge = new BitSet();
    for (int face = faces.count() - 1; face > Faces.OUTSIDE; face--) {
      isFirstEdge.set(faces.firstEdge(face));
    }
    for (int segment = 0; segment < paths.count(); segment++) {
      for (int i = paths.start(segment); i < paths.start(segment + 1); i++) {
        int arc = paths.arc(i);
        int group = tags.get(segment);
        if (isFirstEdge.get(arc >> 1) && group >= 0 && keys[groups.ownerOf(group)] >= 0) {
          int face = faces.above(arc >> 1);
          changes.add(firstChange[face]);
          changes.add((arc & 1) == 0 ? group : ~group);
          firstChange[face] = changes.size();
        }
      }
    }
  }

  /** Returns the label of each face. */
  int[] walk() {
    int[] firstChild = new int[faces.count()];
    int[] sibling = new int[faces.count()];
    for (int face = 1; face < faces.count(); face++) {
      int parent = faces.below(faces.firstEdge(face));
      sibling[face] = firstChild[parent];
      firstChild[parent] = face;
    }
    int[] labels = new int[faces.count()];
    int face = Faces.OUTSIDE;
    while (face != Faces.OUTSIDE || firstChild[face] != 0) {
      int child = firstChild[face];
      if (child != 0) {
        firstChild[face] = sibling[child];
        labels[child] = step(child, 1, labels[face]);
        face = child;
      } else {
        step(face, -1, 0);
        face = faces.below(faces.firstEdge(face));
      }
    }
    return labels;
  }

  /** Steps into a face (+1) and returns its label, given its parent's; or back out of it (-1). */
  private int step(int face, int direction, int parentLabel) {
    int label = parentLabel;
    for (int entry = firstChange[face]; entry != 0; entry = changes.get(entry - 2)) {
      int signed = changes.get(entry - 1);
      int group = Math.max(signed, ~signed);
      int key = keys[groups.ownerOf(group)];
      boolean wasCovered = depths[key] > 0;
      depths[key] += wind(group, signed < 0 ? -direction : direction);
      if (direction > 0 && wasCovered != (depths[key] > 0)) {
        label = toggle.applyAsInt(label, key);
      }
    }
    return label;
  }

  /** Returns +1 if the group's member comes to cover, and -1 if it ceases to. */
  private int wind(int group, int change) {
    boolean wasFilled = groups.fills(windings[group]);
    windings[group] += change;
    int shell = shells[group];
    boolean covered = scores[shell] == 1;
    scores[shell] +=
        Boolean.compare(groups.fills(windings[group]), wasFilled) * (group == shell ? 1 : 2);
    return Boolean.compare(scores[shell] == 1, covered);
  }
}
