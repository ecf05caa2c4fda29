package org.plumbline.mesh;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.DelaunayCertificates;
import org.plumbline.OverlayCertificates;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.check.Certificates;
import org.plumbline.mesh.check.ChainCertificate;
import org.plumbline.mesh.check.HullCertificates;
import org.plumbline.mesh.constraint.Routes;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Simplices;
import org.plumbline.planar.Checked;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;

/**
 * Puts meshes and hulls before the proved checkers of {@link DelaunayCertificates}, which says what
 * their verdicts mean. Points that do not span their space are always refused.
 *
 * <p>Delaunay triangulations and hulls may come from any library. Of the former, the checker
 * accepts those that {@link MeshValidator} does, but does not say why it refuses one. Each method
 * throws {@link IllegalArgumentException} if an array ends in the middle of a point or simplex, or
 * a coordinate is NaN or infinite, and {@link MeshTooLargeException} if it outgrows the heap.
 */
public final class MeshCertifier {
  private MeshCertifier() {}

  /**
   * Returns whether the proved checker accepts triangles as a Delaunay triangulation of points.
   *
   * @param winding with {@link Winding#ANY}, it gets a copy in which each clockwise triangle has
   *     two corners swapped
   */
  public static boolean certify2d(double[] xy, int[] triangles, Winding winding) {
    return certify(xy, 2, triangles, winding);
  }

  /** The same as {@link #certify2d} for tetrahedra. */
  public static boolean certify3d(double[] xyz, int[] tetrahedra, Winding winding) {
    return certify(xyz, 3, tetrahedra, winding);
  }

  /**
   * Returns a certificate for {@link DelaunayCertificates#accepts2d}. A mesh with a defect gets one
   * too, which is refused.
   */
  public static int[] certificate2d(double[] xy, int[] triangles) {
    return Guard.withinHeap(() -> Certificates.of(new PointSet(xy, 2), triangles));
  }

  /** The same as {@link #certificate2d} for {@link DelaunayCertificates#accepts3d}. */
  public static int[] certificate3d(double[] xyz, int[] tetrahedra) {
    return Guard.withinHeap(() -> Certificates.of(new PointSet(xyz, 3), tetrahedra));
  }

  /** Returns {@link ConvexHull#of2d}, and the verdict on its facets. */
  public static Checked<ConvexHull> hull2d(double[] xy) {
    ConvexHull hull = ConvexHull.of2d(xy);
    int[] edges = hull.facets();
    return checked(
        hull, certifyHull2d(xy, edges) && Arrays.equals(edges, ConvexHull.edges(hull.vertices())));
  }

  /** Returns {@link ConvexHull#of3d}, and the verdict on its facets. */
  public static Checked<ConvexHull> hull3d(double[] xyz) {
    ConvexHull hull = ConvexHull.of3d(xyz);
    int[] triangles = hull.facets();
    return checked(
        hull,
        certifyHull3d(xyz, triangles)
            && Arrays.equals(hull.vertices(), Simplices.distinctVertices(triangles)));
  }

  /**
   * Returns whether the proved checker accepts edges as the boundary of the points' convex hull.
   * They must have only corners for vertices, each under one index, and the hull on their left.
   */
  public static boolean certifyHull2d(double[] xy, int[] edges) {
    return Guard.withinHeap(() -> HullCertificates.accepts(2, xy, edges));
  }

  /** The same as {@link #certifyHull2d} for triangles, counterclockwise from outside. */
  public static boolean certifyHull3d(double[] xyz, int[] triangles) {
    return Guard.withinHeap(() -> HullCertificates.accepts(3, xyz, triangles));
  }

  /** Returns {@link ConstrainedDelaunay2d#of}, and {@link #certifyConstrained}'s verdict on it. */
  public static Checked<ConstrainedDelaunay2d> constrained(double[] xy, int[] segments) {
    ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.of(xy, segments);
    return checked(mesh, certifyConstrained(xy, segments, mesh));
  }

  /**
   * Returns whether a mesh's coordinates start with those of some points, and the proved checker
   * accepts its simplices as a constrained Delaunay triangulation of their hull. The segments must
   * be those that it was made from, in the same order.
   */
  public static boolean certifyConstrained(
      double[] xy, int[] segments, ConstrainedDelaunay2d mesh) {
    int[] ends = ConstrainedDelaunay2d.requireSegments(segments, xy.length / 2);
    return Guard.withinHeap(
        () -> {
          double[] all = mesh.coordinates();
          if (!startsWith(all, xy)) {
            return false;
          }
          ChainCertificate chains = new ChainCertificate(mesh.mesh, ends);
          return DelaunayCertificates.acceptsConstrained(
              all, ends, mesh.simplices(), chains.cells, chains.steps, chains.places);
        });
  }

  /**
   * Returns {@link ConstrainedDelaunay2d#ofEnclosed}, and whether its coordinates start with the
   * given ones and {@link DelaunayCertificates#acceptsEnclosed} accepts its simplices.
   */
  public static Checked<ConstrainedDelaunay2d> enclosed(
      double[] xy, int[] segments, double[] holes) {
    ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.ofEnclosed(xy, segments, holes);
    return Guard.withinHeap(
        () -> {
          double[] all = mesh.coordinates();
          ChainCertificate chains = new ChainCertificate(mesh.mesh, segments);
          boolean isAccepted =
              DelaunayCertificates.acceptsEnclosed(
                  all,
                  segments,
                  holes,
                  mesh.simplices(),
                  chains.all,
                  chains.cells,
                  chains.steps,
                  chains.places,
                  Routes.of(mesh.mesh, holes));
          return checked(mesh, isAccepted && startsWith(all, xy));
        });
  }

  /**
   * Returns {@link ConstrainedDelaunay2d#ofPolygons}, and whether its coordinates start with those
   * of the rings and {@link DelaunayCertificates#acceptsRegion} accepts its simplices. Under {@link
   * FillRule#SHELLS_LESS_HOLES} the rings are those of {@link Planar#certifyRepair}, which must be
   * certified too.
   */
  public static Checked<ConstrainedDelaunay2d> polygons(Polygons rings, FillRule rule) {
    return switch (rule) {
      case EVEN_ODD -> polygons(rings, rule, OverlayCertificates.EVEN_ODD);
      case NON_ZERO -> polygons(rings, rule, OverlayCertificates.NON_ZERO);
      case POSITIVE -> polygons(rings, rule, OverlayCertificates.POSITIVE);
      case NEGATIVE -> polygons(rings, rule, OverlayCertificates.NEGATIVE);
      case SHELLS_LESS_HOLES -> {
        Checked<Polygons> repaired = Planar.onDoubles().certifyRepair(rings, rule);
        Checked<ConstrainedDelaunay2d> mesh = polygons(repaired.result(), FillRule.EVEN_ODD);
        yield checked(mesh.result(), repaired.isCertified() && mesh.isCertified());
      }
    };
  }

  private static Checked<ConstrainedDelaunay2d> polygons(
      Polygons rings, FillRule rule, int ruleNumber) {
    ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.ofPolygons(rings, rule);
    return Guard.withinHeap(
        () -> {
          double[] all = mesh.coordinates();
          int[] segments = ConstrainedDelaunay2d.sidesOf(rings.ringStarts());
          ChainCertificate chains = new ChainCertificate(mesh.mesh, segments);
          boolean isAccepted =
              DelaunayCertificates.acceptsRegion(
                  all,
                  segments,
                  ruleNumber,
                  mesh.simplices(),
                  chains.all,
                  chains.cells,
                  chains.steps,
                  chains.places,
                  chains.sides());
          return checked(mesh, isAccepted && startsWith(all, rings.coordinates()));
        });
  }

  private static <T> Checked<T> checked(T result, boolean isCertified) {
    return new Checked<>(result, isCertified, 0);
  }

  /** By value, since a mesh has one zero. */
  private static boolean startsWith(double[] all, double[] given) {
    return given.length <= all.length
        && IntStream.range(0, given.length).allMatch(i -> all[i] == given[i]);
  }

  private static boolean certify(double[] coordinates, int axes, int[] given, Winding winding) {
    Objects.requireNonNull(winding, "winding");
    return Guard.withinHeap(
        () -> {
          PointSet points = new PointSet(coordinates, axes);
          int[] simplices = winding == Winding.ANY ? oriented(points, given) : given;
          int[] certificate = Certificates.of(points, simplices);
          return Certificates.accepts(axes, coordinates, simplices, certificate);
        });
  }

  private static int[] oriented(PointSet points, int[] given) {
    int[] simplices = given.clone();
    int[] vertices = new int[points.axes + 1];
    for (int at = 0; at <= given.length - vertices.length; at += vertices.length) {
      for (int corner = 0; corner < vertices.length; corner++) {
        int point = given[at + corner];
        if (point < 0 || point >= points.pointCount()) {
          return given;
        }
        vertices[corner] = points.vertex(point);
      }
      if (points.orientation(vertices, 0) < 0) {
        Simplices.flip(simplices, at);
      }
    }
    return simplices;
  }
}
