package org.plumbline.planar.noding;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.IntList;

/**
 * Finds those of some vertices that a track passes near. They are in order of x, and most segments
 * are short, so it looks through the range between the ends until that has cost as much as a tree.
 */
final class NearVertices {
  private static final int ALWAYS_SCANNED = 96;
  private static final int SCANS_PER_TREE = 64;

  private final Vertices vertices;

  /** Ascending; null for all. */
  private final int[] members;

  /** The number of members before each vertex; null for all. */
  private final int[] ranks;

  private final int size;
  private long budget;
  private PointTree tree;

  NearVertices(Vertices vertices) {
    this.vertices = vertices;
    members = null;
    ranks = null;
    size = vertices.count();
    budget = (long) SCANS_PER_TREE * size;
  }

  NearVertices(Vertices vertices, BitSet chosen) {
    this.vertices = vertices;
    size = chosen.cardinality();
    members = new int[size];
    ranks = new int[vertices.count() + 1];
    for (int vertex = 0, rank = 0; vertex < vertices.count(); vertex++) {
      if (chosen.get(vertex)) {
        members[rank++] = vertex;
      }
      ranks[vertex + 1] = rank;
    }
    budget = (long) SCANS_PER_TREE * Math.max(size, vertices.count() / 8);
  }

  /** Replaces a list by the members near a track, ascending, without the track's own two ends. */
  void find(Track track, int start, int end, IntList found) {
    found.clear();
    int first = rank(Math.min(start, end));
    int last = rank(Math.max(start, end) + 1);
    // A falling track's box also holds a part of the columns at its ends.
    while (first > 0 && isInColumn(first - 1, track, track.left()) && budget-- > 0) {
      first--;
    }
    while (last < size && isInColumn(last, track, track.right()) && budget-- > 0) {
      last++;
    }
    boolean isWhole =
        (first == 0 || !isInColumn(first - 1, track, track.left()))
            && (last == size || !isInColumn(last, track, track.right()));
    budget -= Math.max(0, last - first - ALWAYS_SCANNED);
    if (isWhole && (budget >= 0 || last - first <= ALWAYS_SCANNED)) {
      scan(track, first, last, start, end, found);
    } else {
      search(track, start, end, found);
    }
  }

  private void scan(Track track, int first, int last, int start, int end, IntList found) {
    for (int i = first; i < last; i++) {
      int vertex = member(i);
      double y = vertices.y(vertex);
      if (track.spansHeight(y)
          && vertex != start
          && vertex != end
          && track.passesNear(vertices.x(vertex), y, vertices.x(vertex), y)) {
        found.add(vertex);
      }
    }
  }

  private void search(Track track, int start, int end, IntList found) {
    if (tree == null) {
      tree = new PointTree(vertices, IntStream.range(0, size).map(this::member).toArray());
    }
    tree.collect(track, found);
    int kept = 0;
    for (int i = 0; i < found.size(); i++) {
      if (found.get(i) != start && found.get(i) != end) {
        found.set(kept++, found.get(i));
      }
    }
    found.truncate(kept);
    found.sort();
  }

  private boolean isInColumn(int rank, Track track, double x) {
    return vertices.x(member(rank)) == x && track.spansHeight(vertices.y(member(rank)));
  }

  private int member(int rank) {
    return members == null ? rank : members[rank];
  }

  private int rank(int vertex) {
    return ranks == null ? vertex : ranks[vertex];
  }
}
