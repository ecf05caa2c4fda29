package org.plumbline.mesh.terrain;

import java.util.Arrays;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.constraint.ConstrainedEdges;
import org.plumbline.mesh.constraint.ConstrainedMesh;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.rounded.LineHeightConstruction;

/**
 * A triangulation with a height at each vertex.
 *
 * @param heights by vertex
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed to users.
public record Surface(Triangles cells, double[] heights) {
  /**
   * Gives each vertex the height of its first point. A crossing gets the mean of the least and the
   * greatest height that its breaklines have there.
   */
  public static Surface of(ConstrainedMesh mesh, double[] xyz, int[] breaklines) {
    PointSet points = mesh.cells().points;
    double[] least = new double[points.vertexCount()];
    Arrays.setAll(
        least,
        v ->
            points.point(v) < mesh.inputCount()
                ? xyz[3 * points.point(v) + 2] + 0.0
                : Double.POSITIVE_INFINITY);
    double[] greatest =
        Arrays.stream(least).map(z -> Double.isFinite(z) ? z : Double.NEGATIVE_INFINITY).toArray();
    ConstrainedEdges edges = mesh.edges();
    for (int end = 0; end < edges.ends().length; end++) {
      if (edges.ends()[end] < mesh.inputCount()) {
        continue;
      }
      int vertex = points.vertex(edges.ends()[end]);
      for (int i = edges.sourceStarts()[end / 2]; i < edges.sourceStarts()[end / 2 + 1]; i++) {
        int line = edges.sources()[i];
        double z =
            along(
                points,
                least,
                points.vertex(breaklines[2 * line]),
                points.vertex(breaklines[2 * line + 1]),
                vertex);
        least[vertex] = Math.min(least[vertex], z);
        greatest[vertex] = Math.max(greatest[vertex], z);
      }
    }
    Arrays.setAll(least, v -> least[v] == greatest[v] ? least[v] : least[v] / 2 + greatest[v] / 2);
    return new Surface(mesh.cells(), least);
  }

  /** The height of the segment from p to q, where it is nearest to a vertex in its box. */
  private static double along(PointSet points, double[] heights, int p, int q, int vertex) {
    return LineHeightConstruction.lineHeight(
            points.coordinate(p, 0),
            points.coordinate(p, 1),
            heights[p],
            points.coordinate(q, 0),
            points.coordinate(q, 1),
            heights[q],
            points.coordinate(vertex, 0),
            points.coordinate(vertex, 1))
        + 0.0;
  }

  /** The height of a triangle's plane at a position, correctly rounded. */
  public double heightAt(int triangle, double x, double y) {
    return planeOf(triangle).heightAt(x, y);
  }

  Plane planeOf(int triangle) {
    double[] corners = new double[9];
    for (int corner = 0; corner < 3; corner++) {
      int vertex = cells.vertices[3 * triangle + corner];
      corners[3 * corner] = cells.points.coordinate(vertex, 0);
      corners[3 * corner + 1] = cells.points.coordinate(vertex, 1);
      corners[3 * corner + 2] = heights[vertex];
    }
    return new Plane(corners);
  }
}
