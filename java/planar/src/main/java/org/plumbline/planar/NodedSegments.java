package org.plumbline.planar;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.support.Buckets;

/**
 * Distinct edges that meet at their ends only, each with the segments that it came from. Immutable.
 *
 * <p>Vertices are numbered by x and then y. An edge goes from its lesser vertex to its greater, and
 * edges are numbered in that order.
 */
public final class NodedSegments implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] xy;
  private final int[] ends;
  private final int[] sourceStarts;
  private final int[] sources;

  NodedSegments(double[] xy, int[] ends, int[] sourceStarts, int[] sources) {
    this.xy = xy;
    this.ends = ends;
    this.sourceStarts = sourceStarts;
    this.sources = sources;
  }

  /** From an arrangement in which segment i has the path 2i. */
  static NodedSegments of(Arrangement arrangement) {
    Graph graph = arrangement.graph();
    Paths paths = arrangement.paths();
    int[] starts = new int[graph.edgeCount() + 2];
    for (int i = 0; i < paths.start(paths.count()); i++) {
      starts[(paths.arc(i) >> 1) + 2]++;
    }
    Buckets.accumulate(starts);
    int[] sources = new int[paths.start(paths.count())];
    for (int path = 0; path < paths.count(); path++) {
      for (int i = paths.start(path); i < paths.start(path + 1); i++) {
        sources[starts[(paths.arc(i) >> 1) + 1]++] = path / 2;
      }
    }
    int[] ends = new int[2 * graph.edgeCount()];
    Arrays.setAll(ends, graph::tail);
    return new NodedSegments(
        graph.vertices().toArray(), ends, Arrays.copyOf(starts, starts.length - 1), sources);
  }

  /** Returns the coordinates x0, y0, x1, y1 and so on of the vertices. */
  public double[] vertices() {
    return xy.clone();
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return ends.length / 2;
  }

  /** Returns the two vertices of each edge. */
  public int[] edges() {
    return ends.clone();
  }

  /** Returns the four coordinates of each edge, as {@link Planar#node} takes them. */
  public double[] segments() {
    double[] segments = new double[2 * ends.length];
    Arrays.setAll(segments, i -> xy[2 * ends[i / 2] + i % 2]);
    return segments;
  }

  /** Returns the segments that run along an edge, ascending. */
  public int[] sources(int edge) {
    return Arrays.copyOfRange(
        sources, sourceStarts[Objects.checkIndex(edge, edgeCount())], sourceStarts[edge + 1]);
  }

  private Object writeReplace() {
    return new SerialForms.OfNodedSegments(
        SerialForms.VERSION, vertices(), edges(), sourceStarts.clone(), sources.clone());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("noded segments are read through their serial form");
  }
}
