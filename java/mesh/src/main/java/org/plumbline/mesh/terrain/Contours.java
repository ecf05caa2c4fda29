package org.plumbline.mesh.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.plumbline.Constructions;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.topology.Simplices;
import org.plumbline.planar.Polylines;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.noding.ExactEdges;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.IntList;

/**
 * The lines that bound the ground at or above each of some levels. A level cuts a triangle in one
 * piece. The exact pieces never cross, and are rounded so that this stays true.
 */
public final class Contours {
  private final Surface surface;
  private final Triangles cells;
  private final double[] levels;

  /** The pieces of a triangle have successive numbers and successive levels. */
  private final int[] firstPieces;

  private final int[] firstLevels;
  private final IntList triangleOfPiece = new IntList();
  private final Arrangement rounded;
  private final BitSet traced = new BitSet();
  private final PointList[] points;
  private final IntList[] starts;

  /** The levels are distinct and ascending. */
  public Contours(Surface surface, double[] levels) {
    this.surface = surface;
    this.levels = levels;
    cells = surface.cells();
    firstLevels = new int[cells.length / 3];
    firstPieces = new int[firstLevels.length + 1];
    for (int triangle = 0; triangle < firstLevels.length; triangle++) {
      double a = height(3 * triangle);
      double b = height(3 * triangle + 1);
      double c = height(3 * triangle + 2);
      firstLevels[triangle] = levelsUpTo(Math.min(a, Math.min(b, c)));
      int count = levelsUpTo(Math.max(a, Math.max(b, c))) - firstLevels[triangle];
      firstPieces[triangle + 1] = Capacity.require((long) firstPieces[triangle] + count);
    }
    rounded =
        cut()
            .route(
                piece ->
                    surface.planeOf(triangleOfPiece.get(piece)).contour(levels[levelOf(piece)]));
    points = Stream.generate(() -> new PointList(0)).limit(levels.length).toArray(PointList[]::new);
    starts = Stream.generate(IntList::new).limit(levels.length).toArray(IntList[]::new);
    // First the lines that start at the hull. All that remain are closed.
    for (int piece = 0; piece < triangleOfPiece.size(); piece++) {
      if (cells.mates[facetOf(piece, true)] == Simplices.OPEN) {
        trace(piece);
      }
    }
    for (int piece = traced.nextClearBit(0);
        piece < triangleOfPiece.size();
        piece = traced.nextClearBit(piece)) {
      trace(piece);
    }
  }

  public Polylines at(int level) {
    int[] bounds = Arrays.copyOf(starts[level].toArray(), starts[level].size() + 1);
    bounds[bounds.length - 1] = points[level].size();
    return Polylines.of(points[level].finish(), bounds);
  }

  private int levelsUpTo(double height) {
    int at = Arrays.binarySearch(levels, height);
    return at >= 0 ? at + 1 : ~at;
  }

  private ExactEdges cut() {
    ExactEdges edges = new ExactEdges();
    for (int triangle = 0; triangle < firstLevels.length; triangle++) {
      for (int piece = firstPieces[triangle]; piece < firstPieces[triangle + 1]; piece++) {
        triangleOfPiece.add(triangle);
        double level = levels[levelOf(piece)];
        int entry = facetOf(piece, true);
        int exit = facetOf(piece, false);
        edges.add(
            crossing(entry, level, 0),
            crossing(entry, level, 1),
            crossing(exit, level, 0),
            crossing(exit, level, 1));
      }
    }
    return edges;
  }

  private int levelOf(int piece) {
    int triangle = triangleOfPiece.get(piece);
    return firstLevels[triangle] + piece - firstPieces[triangle];
  }

  /** With the high ground on its left, a piece enters through a facet that runs downhill. */
  private int facetOf(int piece, boolean isEntry) {
    double level = levels[levelOf(piece)];
    int facet = 3 * triangleOfPiece.get(piece);
    while ((height(Triangles.after(facet)) >= level) != isEntry
        || (height(Triangles.before(facet)) >= level) == isEntry) {
      facet++;
    }
    return facet;
  }

  /** A coordinate of the position on a facet that has a height, correctly rounded. */
  private double crossing(int facet, double level, int axis) {
    double from = cells.points.coordinate(cells.tail(facet), axis);
    double to = cells.points.coordinate(cells.head(facet), axis);
    return from == to
        ? from
        : Constructions.lineIntersection(
                from,
                height(Triangles.after(facet)),
                to,
                height(Triangles.before(facet)),
                from,
                level,
                to,
                level)
            .orElseThrow()
            .x();
  }

  private double height(int corner) {
    return surface.heights()[cells.vertices[corner]];
  }

  private void trace(int first) {
    int level = levelOf(first);
    PointList line = points[level];
    int start = line.size();
    Graph graph = rounded.graph();
    for (int piece = first; piece >= 0 && !traced.get(piece); piece = pieceAfter(piece)) {
      traced.set(piece);
      for (int i = rounded.paths().start(piece); i < rounded.paths().start(piece + 1); i++) {
        int arc = rounded.paths().arc(i);
        if (line.size() == start) {
          starts[level].add(start);
          line.add(graph.vertices().x(graph.tail(arc)), graph.vertices().y(graph.tail(arc)));
        }
        line.add(graph.vertices().x(graph.head(arc)), graph.vertices().y(graph.head(arc)));
      }
    }
  }

  private int pieceAfter(int piece) {
    int mate = cells.mates[facetOf(piece, false)];
    return mate == Simplices.OPEN
        ? -1
        : firstPieces[mate / 3] + levelOf(piece) - firstLevels[mate / 3];
  }
}
