package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.plumbline.Constructions;
import org.plumbline.Predicates;
import org.plumbline.mesh.Voronoi2d;

/**
 * JTS's subdivision with exact answers where that one computes: in locating, in the Voronoi diagram
 * and in the Delaunay test. {@link QuadEdges} fills it.
 */
final class Subdivision extends QuadEdgeSubdivision {
  /** JTS's frame is 21 times as wide as the box, and must have finite corners. */
  private static final double FARTHEST = 1e306;

  /** Ends a walk in edges that a caller has tangled. */
  private static final long MOST_STEPS_PER_EDGE = 1000;

  private final Random coin = new Random(0);

  /** Null until needed, and again after an edit. */
  private Diagram diagram;

  private record Diagram(IdentityHashMap<Vertex, Integer> sites, Voronoi2d cells) {}

  /** An empty frame round a box. */
  Subdivision(Envelope box, double tolerance) {
    super(withRoom(box), tolerance);
  }

  /** The frame of a box that is smaller than an ulp would be rounded flat. */
  private static Envelope withRoom(Envelope given) {
    Envelope box = given.isNull() ? new Envelope(0, 0, 0, 0) : given.copy();
    double size = Math.max(box.getWidth(), box.getHeight());
    double farthest = Sites.largestCoordinate(box);
    if (farthest > FARTHEST) {
      throw new IllegalArgumentException(
          "a subdivision has no room for its frame round a coordinate beyond 1e306: " + farthest);
    }
    if (size < Math.ulp(farthest)) {
      box.expandBy(Math.max(size > 0 ? 0 : 1, Math.ulp(farthest)));
    }
    return box;
  }

  @Override
  public QuadEdge makeEdge(Vertex from, Vertex to) {
    diagram = null;
    return super.makeEdge(from, to);
  }

  @Override
  public void delete(QuadEdge edge) {
    diagram = null;
    super.delete(edge);
  }

  /**
   * Leaves each triangle by a random side that faces the position, and so needs no empty circles.
   */
  @Override
  public QuadEdge locateFromEdge(Vertex position, QuadEdge start) {
    if (!position.getCoordinate().isValid()) {
      throw new LocateFailureException(position + " has an X or Y that is NaN or infinite");
    }
    boolean isOutward = isOnFrame(start) && side(start, start.lNext().dest()) < 0;
    QuadEdge edge = isOutward ? start.sym() : start;
    for (long steps = MOST_STEPS_PER_EDGE * getEdges().size(); steps > 0; steps--) {
      QuadEdge exit = null;
      QuadEdge found = edge;
      int facing = 0;
      for (int i = 0; i < 3; i++, edge = edge.lNext()) {
        int side = side(edge, position);
        found = side == 0 ? edge : found;
        exit = side < 0 && coin.nextInt(++facing) == 0 ? edge : exit;
      }
      if (exit == null) {
        return found;
      }
      if (isOnFrame(exit)) {
        throw new LocateFailureException(position + " is outside the frame");
      }
      edge = exit.sym();
    }
    throw new LocateFailureException(edge.toLineSegment());
  }

  private boolean isOnFrame(QuadEdge edge) {
    return isFrameVertex(edge.orig()) && isFrameVertex(edge.dest());
  }

  private static int side(QuadEdge edge, Vertex v) {
    Vertex p = edge.orig();
    Vertex q = edge.dest();
    return Predicates.orient2d(p.getX(), p.getY(), q.getX(), q.getY(), v.getX(), v.getY());
  }

  /** The frame is left out: its corners may be in the circle of a thin triangle at the hull. */
  @Override
  public boolean isDelaunay() {
    List<?> edges = getPrimaryEdges(false);
    return edges.stream()
        .map(QuadEdge.class::cast)
        .allMatch(edge -> isFrameBorderEdge(edge) || hasEmptyCircle(edge));
  }

  private static boolean hasEmptyCircle(QuadEdge edge) {
    Coordinate a = edge.orig().getCoordinate();
    Coordinate b = edge.dest().getCoordinate();
    Coordinate c = edge.oNext().dest().getCoordinate();
    Coordinate d = edge.oPrev().dest().getCoordinate();
    return Predicates.incircle(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y) <= 0;
  }

  @Override
  public List<Polygon> getVoronoiCellPolygons(GeometryFactory factory) {
    // Nothing else can give the dual edges their origins, which callers read afterwards.
    super.getVoronoiCellPolygons(factory);
    visitTriangles(Subdivision::correctCenter, true);
    List<Polygon> cells = new ArrayList<>();
    for (Vertex site : sites()) {
      cells.addAll(cell(site, factory));
    }
    return cells;
  }

  private static void correctCenter(QuadEdge[] sides) {
    Coordinate a = sides[0].orig().getCoordinate();
    Coordinate b = sides[1].orig().getCoordinate();
    Coordinate c = sides[2].orig().getCoordinate();
    Coordinate center = sides[0].rot().orig().getCoordinate();
    Constructions.circumcenter2d(a.x, a.y, b.x, b.y, c.x, c.y)
        .ifPresent(exact -> center.setCoordinate(new Coordinate(exact.x(), exact.y())));
  }

  @Override
  public Polygon getVoronoiCellPolygon(QuadEdge edge, GeometryFactory factory) {
    Polygon cell =
        cell(edge.orig(), factory).stream()
            .max(Comparator.comparingDouble(Polygon::getArea))
            .orElseGet(factory::createPolygon);
    cell.setUserData(edge.orig().getCoordinate());
    return cell;
  }

  private List<Vertex> sites() {
    List<?> edges = getVertexUniqueEdges(false);
    return edges.stream().map(edge -> ((QuadEdge) edge).orig()).toList();
  }

  /** The parts of a cell: one, unless rounding has pinched it. The frame's corners have none. */
  private List<Polygon> cell(Vertex vertex, GeometryFactory factory) {
    if (diagram == null) {
      diagram = diagramOf(sites());
    }
    Integer site = diagram.sites.get(vertex);
    if (site == null) {
      return List.of();
    }
    Geometry cell = JtsShapes.toGeometry(diagram.cells.cell(site), factory);
    List<Polygon> parts =
        IntStream.range(0, cell.isEmpty() ? 0 : cell.getNumGeometries())
            .mapToObj(i -> (Polygon) cell.getGeometryN(i))
            .toList();
    parts.forEach(part -> part.setUserData(vertex.getCoordinate()));
    return parts;
  }

  private Diagram diagramOf(List<Vertex> sites) {
    IdentityHashMap<Vertex, Integer> numbers = new IdentityHashMap<>();
    sites.forEach(site -> numbers.put(site, numbers.size()));
    double[] xy = Sites.flat(sites.stream().map(Vertex::getCoordinate).toArray(Coordinate[]::new));
    Envelope box = getEnvelope();
    return new Diagram(
        numbers, Voronoi2d.of(xy, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
  }
}
