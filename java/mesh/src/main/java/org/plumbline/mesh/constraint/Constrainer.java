package org.plumbline.mesh.constraint;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.insertion.Triangulator;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.points.Signs;
import org.plumbline.mesh.resources.Workers;
import org.plumbline.mesh.topology.Simplices;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.noding.Noder;
import org.plumbline.planar.support.IntList;

/** Builds a constrained Delaunay triangulation, and chooses which of its triangles to keep. */
public final class Constrainer {
  private final int inputCount;
  private final IntConsumer progress;
  private Triangles cells;
  private Constraints constraints;

  /** Triangulates points, with segments between pairs of them. */
  public Constrainer(double[] xy, int[] segments, IntConsumer progress, Signs signs) {
    inputCount = xy.length / 2;
    this.progress = progress;
    // Segments that cross show as they are inserted, so most input is spared the noder.
    if (!build(new PointSet(xy, 2, signs), segments, segment -> segment)) {
      buildNoded(xy, segments, signs);
    }
  }

  private boolean build(PointSet points, int[] pieces, IntUnaryOperator ownerOf) {
    cells = new Triangles(points);
    new Triangulator(cells, Workers.ALONE, done -> progress.accept(Math.min(done, inputCount)))
        .runKeepingGhosts();
    constraints = new Constraints(cells.length);
    int[] ends = Arrays.stream(pieces).map(points::vertex).toArray();
    return pieces.length == 0
        || (cells.length > 0 && new SegmentInserter(cells, constraints).insertAll(ends, ownerOf));
  }

  private void buildNoded(double[] xy, int[] segments, Signs signs) {
    Arrangement noded = Noder.node(xy, segments);
    Graph graph = noded.graph();
    int[] pointOf = new int[graph.vertices().count()];
    PointSet points = new PointSet(withCrossings(xy, graph.vertices(), pointOf), 2, signs);
    Paths paths = noded.paths();
    int[] pieces = new int[2 * paths.start(paths.count())];
    int[] owners = new int[pieces.length / 2];
    for (int segment = 0; segment < paths.count(); segment++) {
      for (int i = paths.start(segment); i < paths.start(segment + 1); i++) {
        pieces[2 * i] = pointOf[graph.tail(paths.arc(i))];
        pieces[2 * i + 1] = pointOf[graph.head(paths.arc(i))];
        owners[i] = segment;
      }
    }
    if (build(points, pieces, piece -> owners[piece])) {
      return;
    }
    if (cells.length > 0) {
      throw new IllegalStateException("rounding left edges that cross; please report the input");
    }
    // Points on one line have no triangles, but their segments are still cut into edges.
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      constraints.addEdge(
          points.vertex(pointOf[graph.from(edge)]), points.vertex(pointOf[graph.to(edge)]));
    }
    for (int i = 0; i < owners.length; i++) {
      constraints.use(paths.arc(i), owners[i]);
    }
  }

  /**
   * The points, and after them the vertices that are none of them. Leaves a point for each vertex.
   */
  private double[] withCrossings(double[] xy, Vertices vertices, int[] pointOf) {
    Arrays.fill(pointOf, -1);
    PointList all = new PointList(inputCount);
    for (int point = 0; point < inputCount; point++) {
      all.add(xy[2 * point], xy[2 * point + 1]);
      pointOf[vertices.find(xy[2 * point], xy[2 * point + 1])] = point;
    }
    for (int vertex = 0; vertex < pointOf.length; vertex++) {
      if (pointOf[vertex] < 0) {
        pointOf[vertex] = all.size();
        all.add(vertices.x(vertex), vertices.y(vertex));
      }
    }
    return all.finish();
  }

  public ConstrainedMesh keepAll() {
    return finish(cell -> true);
  }

  /** Keeps the triangles round which the segments, as closed rings, wind as the test wants. */
  public ConstrainedMesh keepWound(IntPredicate isInside) {
    int[] steps = constraints.windingSteps();
    int[] windings = new int[cells.length / 3];
    flood(
        ghosts(),
        facet -> {
          windings[cells.mates[facet] / 3] = windings[facet / 3] - steps[constraints.tags[facet]];
          return true;
        });
    return finish(cell -> isInside.test(windings[cell]));
  }

  /**
   * Drops what can be reached from outside, or from the position of a hole, without passing a
   * segment.
   */
  public ConstrainedMesh keepEnclosed(double[] holes) {
    IntList seeds = ghosts();
    for (int i = 0; i < holes.length && cells.length > 0; i += 2) {
      int ghost = seeds.get(0);
      int start = cells.cellOf(cells.mates[ghost + 2]);
      int found = RandomWalk.to(cells, start, holes[i], holes[i + 1]);
      seeds.add(found < 0 ? ghost : found);
    }
    boolean[] reached = flood(seeds, facet -> !constraints.isFixed(facet));
    return finish(cell -> !reached[cell]);
  }

  private IntList ghosts() {
    IntList ghosts = new IntList();
    for (int cell = 0; cell < cells.length; cell += 3) {
      if (cells.vertices[cell + 2] == Cells.GHOST) {
        ghosts.add(cell);
      }
    }
    return ghosts;
  }

  /** Enters each cell once, through a facet of its neighbor that the test lets pass. */
  private boolean[] flood(IntList pending, IntPredicate passes) {
    boolean[] reached = new boolean[cells.length / 3];
    for (int i = 0; i < pending.size(); i++) {
      reached[pending.get(i) / 3] = true;
    }
    pending.clear();
    // Cells lie in memory much as in the plane, so only those behind the scan are visited out of
    // turn.
    for (int scan = 0; scan < reached.length; scan++) {
      for (int cell = reached[scan] ? scan : -1;
          cell >= 0;
          cell = pending.size() > 0 ? pending.pop() : -1) {
        for (int facet = 3 * cell; facet < 3 * cell + 3; facet++) {
          int neighbor = cells.mates[facet] / 3;
          if (!reached[neighbor] && passes.test(facet)) {
            reached[neighbor] = true;
            if (neighbor < scan) {
              pending.add(neighbor);
            }
          }
        }
      }
    }
    return reached;
  }

  /** Drops the ghosts, and numbers the kept triangles first. The others stay for walks. */
  private ConstrainedMesh finish(IntPredicate isKept) {
    int[] places = new int[cells.length / 3];
    int count = 0;
    int kept = 0;
    for (int round = 0; round < 2; round++) {
      kept = count;
      for (int cell = 0; cell < places.length; cell++) {
        if (cells.vertices[3 * cell + 2] == Cells.GHOST) {
          places[cell] = -1;
        } else if (isKept.test(cell) == (round == 0)) {
          places[cell] = 3 * count++;
        }
      }
    }
    Triangles result = new Triangles(cells.points);
    result.length = 3 * count;
    result.vertices = new int[result.length];
    result.mates = new int[result.length];
    int[] edgeOfFacet = new int[result.length];
    for (int cell = 0; cell < places.length; cell++) {
      for (int corner = 0; corner < 3 && places[cell] >= 0; corner++) {
        int facet = 3 * cell + corner;
        int place = places[cell] + corner;
        int mate = cells.mates[facet];
        result.vertices[place] = cells.vertices[facet];
        result.mates[place] = places[mate / 3] < 0 ? Simplices.OPEN : places[mate / 3] + mate % 3;
        edgeOfFacet[place] = (constraints.tags[facet] - 1) >> 1;
      }
    }
    return new ConstrainedMesh(
        result, kept, inputCount, edgeOfFacet, constraints.edges(cells.points));
  }
}
