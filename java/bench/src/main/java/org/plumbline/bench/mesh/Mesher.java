package org.plumbline.bench.mesh;

import edu.mines.jtk.mesh.TetMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.plumbline.bench.predicate.Peers;
import org.plumbline.mesh.Delaunay2d;
import org.plumbline.mesh.Delaunay3d;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;
import org.tinfour.utils.TriangleCollector;

/** A Delaunay code. Neither putting points into its types nor reading its mesh out is timed. */
public interface Mesher {
  /** A finished triangulation. */
  interface Mesh {
    /** Returns the indices of the corners, simplex after simplex. */
    int[] simplices();
  }

  /** Returns the timed step. */
  Supplier<Mesh> prepare(double[] coordinates);

  static Supplier<Mesh> plumbline2d(double[] xy) {
    return () -> Delaunay2d.of(xy)::simplices;
  }

  static Supplier<Mesh> plumbline3d(double[] xyz) {
    return () -> Delaunay3d.of(xyz)::simplices;
  }

  /** The points lie in the unit square. Sorting them is timed, as it is for Plumbline and CGAL. */
  static Supplier<Mesh> tinfour(double[] xy) {
    List<Vertex> vertices =
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Vertex(xy[2 * i], xy[2 * i + 1], 0, i))
            .toList();
    return () -> {
      List<Vertex> sorted = new ArrayList<>(vertices);
      new HilbertSort().sort(sorted);
      // The sort leaves its keys in the vertices' indices.
      IncrementalTin tin = new IncrementalTin(1 / Math.sqrt(sorted.size()));
      tin.add(sorted, null);
      return () -> {
        for (int i = 0; i < vertices.size(); i++) {
          vertices.get(i).setIndex(i);
        }
        IntStream.Builder corners = IntStream.builder();
        TriangleCollector.visitTriangles(
            tin, triangle -> Arrays.stream(triangle).forEach(v -> corners.add(v.getIndex())));
        return corners.build().toArray();
      };
    };
  }

  static Supplier<Mesh> jts(double[] xy) {
    List<Coordinate> sites = List.of(Peers.coordinates(xy));
    return () -> {
      DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
      builder.setSites(sites);
      QuadEdgeSubdivision subdivision = builder.getSubdivision();
      return () -> {
        IntStream.Builder corners = IntStream.builder();
        subdivision.visitTriangles(
            edges -> {
              for (QuadEdge edge : edges) {
                corners.add((int) edge.orig().getZ());
              }
            },
            false);
        return corners.build().toArray();
      };
    };
  }

  /** A node belongs to one mesh, so making the nodes is timed. */
  static Supplier<Mesh> jtk(double[] xyz) {
    return () -> {
      TetMesh mesh = new TetMesh();
      for (int i = 0; i < xyz.length; i += 3) {
        TetMesh.Node node =
            new TetMesh.Node((float) xyz[i], (float) xyz[i + 1], (float) xyz[i + 2]);
        node.index = i / 3;
        mesh.addNode(node);
      }
      return () -> {
        IntStream.Builder corners = IntStream.builder();
        for (TetMesh.TetIterator tets = mesh.getTets(); tets.hasNext(); ) {
          TetMesh.Tet tet = tets.next();
          corners.add(tet.nodeA().index).add(tet.nodeB().index);
          corners.add(tet.nodeC().index).add(tet.nodeD().index);
        }
        return corners.build().toArray();
      };
    };
  }
}
