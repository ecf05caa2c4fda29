package org.plumbline.mesh.voronoi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Vertices;

/**
 * Polygons as in {@link Polygons}, cell after cell.
 *
 * @param cellStarts the first polygon of each cell, and last their number
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed to users.
public record CellPolygons(double[] xy, int[] ringStarts, int[] polygonStarts, int[] cellStarts) {
  public static final CellPolygons NONE =
      new CellPolygons(new double[0], new int[1], new int[1], new int[1]);

  public Polygons cell(int cell) {
    int[] polygons = slice(polygonStarts, cellStarts[cell], cellStarts[cell + 1]);
    int firstRing = polygonStarts[cellStarts[cell]];
    int[] rings = slice(ringStarts, firstRing, firstRing + polygons[polygons.length - 1]);
    int first = ringStarts[firstRing];
    return Polygons.of(
        Arrays.copyOfRange(xy, 2 * first, 2 * (first + rings[rings.length - 1])), rings, polygons);
  }

  private static int[] slice(int[] starts, int from, int to) {
    int[] slice = new int[to - from + 1];
    for (int i = from; i <= to; i++) {
      slice[i - from] = starts[i] - starts[from];
    }
    return slice;
  }

  /** Each pair of cells that share an edge, both ways round, as first << 32 | second; ascending. */
  public long[] adjacentPairs() {
    int[] arcs = new int[xy.length / 2];
    Vertices vertices = Vertices.of(xy, arcs);
    int[] heads = new int[arcs.length];
    for (int ring = 0; ring + 1 < ringStarts.length; ring++) {
      for (int point = ringStarts[ring]; point < ringStarts[ring + 1]; point++) {
        heads[point] = arcs[point + 1 < ringStarts[ring + 1] ? point + 1 : ringStarts[ring]];
      }
    }
    int[] cellOnLeft = new int[2 * Graph.of(vertices, arcs, heads).edgeCount()];
    Arrays.fill(cellOnLeft, -1);
    for (int cell = 0; cell + 1 < cellStarts.length; cell++) {
      for (int point = firstPoint(cell); point < firstPoint(cell + 1); point++) {
        cellOnLeft[arcs[point]] = cell;
      }
    }
    return IntStream.range(0, cellOnLeft.length)
        .filter(arc -> cellOnLeft[arc] >= 0 && cellOnLeft[arc ^ 1] >= 0)
        .mapToLong(arc -> (long) cellOnLeft[arc] << 32 | cellOnLeft[arc ^ 1])
        .sorted()
        .distinct()
        .toArray();
  }

  private int firstPoint(int cell) {
    return ringStarts[polygonStarts[cellStarts[cell]]];
  }
}
