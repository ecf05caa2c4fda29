package org.plumbline.mesh.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.plumbline.mesh.Defect;
import org.plumbline.mesh.Defect.Kind;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Tetrahedra;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.FacetPairing;
import org.plumbline.mesh.topology.Simplices;

/**
 * One run of the validator, after Mehlhorn et al., "Checking geometric programs or verification of
 * geometric structures".
 *
 * <p>When all simplices are positive and meet in opposite facets, the number of simplices over a
 * position is the winding number of the open facets round it. If some probe is covered once and
 * lies behind every open facet, those facets bound a star-shaped region, covered once. If they are
 * convex at every ridge too, the region is convex, and it is the hull if every point is a vertex.
 * Such a triangulation is Delaunay if each pair of neighbors is.
 *
 * <p>The probe is v0 + e (v1 - v0) + e^2 (v2 - v0) + ... in the first simplex, for an infinitesimal
 * e. It lies on no facet's plane, and on the side of the first of v0, v1, ... that is off it.
 */
public final class Validation {
  private final PointSet points;
  private final int corners;
  private final int[] given;

  /** The simplices on vertices instead of points, positively oriented. */
  private final int[] simplices;

  private int[] mates;

  public Validation(PointSet points, int[] given) {
    Simplices.requireWhole(given, points.axes + 1);
    this.points = points;
    this.given = given;
    corners = points.axes + 1;
    simplices = new int[given.length];
  }

  public Optional<Defect> firstDefect(Winding winding) {
    if (given.length == 0 && points.affineBasis(points.allVertices()).length < corners) {
      return Optional.empty();
    }
    return readIndices()
        .or(() -> orient(winding))
        .or(this::pairFacets)
        .or(this::findSecondCover)
        .or(this::checkBoundary)
        .or(this::findMissingPoint)
        .or(() -> checkSpheres(facet -> false));
  }

  /**
   * The same for triangles with segments between pairs of points, along which edges are exempt from
   * the in-circle test. Unless they must cover the hull, the mesh may end at any segment.
   */
  public Optional<Defect> firstDefect(Winding winding, int[] segments, boolean coversHull) {
    if (given.length == 0
        && (!coversHull || points.affineBasis(points.allVertices()).length < corners)) {
      return Optional.empty();
    }
    return readIndices()
        .or(() -> orient(winding))
        .or(this::pairFacets)
        .or(
            () ->
                coversHull
                    ? findSecondCover().or(this::checkBoundary).or(this::findMissingPoint)
                    : Optional.empty())
        .or(() -> checkSegments(Arrays.stream(segments).map(points::vertex).toArray(), coversHull));
  }

  private Optional<Defect> checkSegments(int[] segments, boolean coversHull) {
    SegmentCover cover = new SegmentCover(points, simplices, segments);
    for (int facet = 0; facet < mates.length; facet++) {
      if (!cover.isClear(facet)) {
        return defect(
            Kind.OVERLAP,
            facet,
            -1,
            coversHull
                ? "is entered by a segment"
                : "is entered by a segment or another triangle, or has a point inside an edge");
      }
    }
    for (int facet = 0; facet < mates.length && !coversHull; facet++) {
      if (mates[facet] == Simplices.OPEN && !cover.isOnSegment(facet)) {
        return defect(
            Kind.OPEN_FACET,
            facet,
            -1,
            "has no neighbor across its " + facetName(facet) + ", which is on no segment");
      }
    }
    return checkSpheres(cover::isOnSegment);
  }

  /** The cells of a mesh in which no defect was found. */
  public Cells cells() {
    Cells cells = points.axes == 2 ? new Triangles(points) : new Tetrahedra(points);
    if (simplices.length > 0) {
      cells.vertices = simplices;
      cells.mates = mates;
      cells.length = simplices.length;
    }
    return cells;
  }

  private Optional<Defect> readIndices() {
    for (int i = 0; i < given.length; i++) {
      if (given[i] < 0 || given[i] >= points.pointCount()) {
        return defect(
            Kind.BAD_INDEX,
            i,
            -1,
            "names point "
                + given[i]
                + ", but there are "
                + points.pointCount()
                + " points, numbered from 0");
      }
      simplices[i] = points.vertex(given[i]);
    }
    return Optional.empty();
  }

  private Optional<Defect> orient(Winding winding) {
    for (int at = 0; at < simplices.length; at += corners) {
      int orientation = points.orientation(simplices, at);
      if (orientation == 0) {
        return defect(Kind.FLAT, at, -1, "is flat");
      }
      if (orientation < 0) {
        if (winding == Winding.POSITIVE) {
          return defect(Kind.INVERTED, at, -1, "is negatively oriented");
        }
        Simplices.flip(simplices, at);
      }
    }
    return Optional.empty();
  }

  private Optional<Defect> pairFacets() {
    FacetPairing pairing = new FacetPairing(simplices, corners, points.vertexCount());
    mates = pairing.mates;
    int[] clash = pairing.clash();
    if (clash == null) {
      return Optional.empty();
    }
    return defect(
        Kind.OVERLAP,
        clash[1],
        -1,
        "overlaps " + simplexName(clash[0]) + " at their " + facetName(clash[1]));
  }

  private Optional<Defect> findSecondCover() {
    for (int at = corners; at < simplices.length; at += corners) {
      int corner = 0;
      while (corner < corners && probeVertexBeyond(at + corner) < 0) {
        corner++;
      }
      if (corner == corners) {
        return defect(Kind.OVERLAP, at, -1, "overlaps " + simplexName(0));
      }
    }
    return Optional.empty();
  }

  /** The vertex that puts the probe beyond a facet, or -1 if the probe is behind it. */
  private int probeVertexBeyond(int facet) {
    int corner = 0;
    int side = side(facet, simplices[0]);
    while (side == 0) {
      side = side(facet, simplices[++corner]);
    }
    return side < 0 ? simplices[corner] : -1;
  }

  private Optional<Defect> checkBoundary() {
    int[] open = Simplices.openFacets(mates, mates.length);
    for (int facet : open) {
      int beyond = probeVertexBeyond(facet);
      if (beyond >= 0) {
        return openFacet(facet, beyond);
      }
    }
    // The boundary is closed and now known to be star-shaped, so each ridge has just one mate.
    int[] boundary = Simplices.facets(simplices, corners, open);
    int[] ridgeMates = new FacetPairing(boundary, corners - 1, points.vertexCount()).mates;
    for (int ridge = 0; ridge < boundary.length; ridge++) {
      int facet = open[ridge / (corners - 1)];
      int across = boundary[ridgeMates[ridge]];
      if (side(facet, across) < 0) {
        return openFacet(facet, across);
      }
    }
    return Optional.empty();
  }

  private Optional<Defect> openFacet(int facet, int beyond) {
    int point = points.point(beyond);
    return defect(
        Kind.OPEN_FACET,
        facet,
        point,
        "has no neighbor across its "
            + facetName(facet)
            + ", which is not on the convex hull: point "
            + point
            + " lies beyond it");
  }

  private Optional<Defect> findMissingPoint() {
    BitSet used = new BitSet();
    Arrays.stream(simplices).forEach(used::set);
    for (int point = 0; point < points.pointCount(); point++) {
      if (!used.get(points.vertex(point))) {
        return Optional.of(
            new Defect(
                Kind.MISSING_POINT,
                -1,
                point,
                "point " + point + " is not a vertex of any " + simplexWord()));
      }
    }
    return Optional.empty();
  }

  private Optional<Defect> checkSpheres(IntPredicate isExempt) {
    for (int facet = 0; facet < mates.length; facet++) {
      // The test is symmetric in the two neighbors, so one of them is enough.
      if (mates[facet] > facet && !isExempt.test(facet)) {
        int across = simplices[mates[facet]];
        if (points.sideOfSphere(simplices, facet - facet % corners, across) > 0) {
          int point = points.point(across);
          String sphere = corners == 3 ? "circumcircle" : "circumsphere";
          return defect(
              Kind.NOT_DELAUNAY, facet, point, "has point " + point + " inside its " + sphere);
        }
      }
    }
    return Optional.empty();
  }

  private int side(int facet, int vertex) {
    int corner = facet % corners;
    return points.orientation(simplices, facet - corner, corner, vertex);
  }

  /** A defect of the simplex that holds an array index. */
  private Optional<Defect> defect(Kind kind, int index, int point, String complaint) {
    return Optional.of(
        new Defect(kind, index / corners, point, simplexName(index) + " " + complaint));
  }

  private String simplexWord() {
    return corners == 3 ? "triangle" : "tetrahedron";
  }

  private String simplexName(int index) {
    int at = index - index % corners;
    return simplexWord()
        + " "
        + index / corners
        + " "
        + list(Arrays.copyOfRange(given, at, at + corners));
  }

  private String facetName(int facet) {
    return (corners == 3 ? "edge " : "face ")
        + list(points.toPoints(Simplices.facet(simplices, corners, facet)));
  }

  private static String list(int[] indices) {
    return Arrays.stream(indices)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
