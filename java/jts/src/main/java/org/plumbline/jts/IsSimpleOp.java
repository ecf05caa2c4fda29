package org.plumbline.jts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.algorithm.BoundaryNodeRule;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Puntal;
import org.plumbline.planar.validity.Simplicity;

/**
 * Tests exactly whether a geometry is simple, in place of JTS's class of this name. Points are
 * simple if they are distinct, lines if only their boundary points meet, polygons if each ring is
 * simple, and other collections if each member is.
 *
 * <p>A place is a vertex, or the doubles nearest to a crossing, without Z. Every test throws {@link
 * IllegalArgumentException} if it meets an X or Y that is not finite.
 */
public final class IsSimpleOp {
  private final Geometry geometry;
  private final boolean closedHaveEnds;
  private boolean findsAll;
  private List<Coordinate> places;

  /** Prepares a test by the OGC's rule, in which a closed line has no boundary. */
  public IsSimpleOp(Geometry geometry) {
    this(geometry, BoundaryNodeRule.MOD2_BOUNDARY_RULE);
  }

  /**
   * Prepares a test in which the rule says whether the end of a closed line is a boundary point.
   */
  public IsSimpleOp(Geometry geometry, BoundaryNodeRule rule) {
    this.geometry = Objects.requireNonNull(geometry, "geometry");
    closedHaveEnds = rule.isInBoundary(2);
  }

  /** Returns whether a geometry is simple. */
  public static boolean isSimple(Geometry geometry) {
    return new IsSimpleOp(geometry).isSimple();
  }

  /** Returns whether the geometry is simple. */
  public boolean isSimple() {
    return places().isEmpty();
  }

  /** Returns a place where a geometry is not simple, or null. */
  public static Coordinate getNonSimpleLocation(Geometry geometry) {
    return new IsSimpleOp(geometry).getNonSimpleLocation();
  }

  /** Returns a place where the geometry is not simple, or null. */
  public Coordinate getNonSimpleLocation() {
    return isSimple() ? null : places().get(0);
  }

  /** Sets whether the search goes on after the first place. By default it does not. */
  public void setFindAllLocations(boolean isFindAll) {
    findsAll = isFindAll;
    places = null;
  }

  /** Returns the first place or all, each once for a member or ring, however many edges meet. */
  public List<Coordinate> getNonSimpleLocations() {
    return new ArrayList<>(places());
  }

  private List<Coordinate> places() {
    if (places == null) {
      List<Coordinate> found = new ArrayList<>();
      for (Geometry unit : units()) {
        double[] xy = placesIn(unit);
        for (int i = 0; i < xy.length && (findsAll || found.isEmpty()); i += 2) {
          found.add(new Coordinate(xy[i], xy[i + 1]));
        }
        if (!findsAll && !found.isEmpty()) {
          break;
        }
      }
      places = found;
    }
    return places;
  }

  /** The points or lines that are tested together. */
  private List<Geometry> units() {
    List<Geometry> units = new ArrayList<>();
    for (Geometry member :
        Members.of(geometry, part -> part instanceof Lineal || part instanceof Puntal)) {
      if (member instanceof Polygon polygon) {
        units.addAll(Members.ringsOf(polygon));
      } else {
        units.add(member);
      }
    }
    return units;
  }

  private double[] placesIn(Geometry unit) {
    if (unit instanceof Puntal) {
      return Simplicity.ofPoints(new Parts(unit).shape().points());
    }
    List<LineString> lines = new ArrayList<>();
    for (int i = 0; i < unit.getNumGeometries(); i++) {
      lines.add((LineString) unit.getGeometryN(i));
    }
    FlatPaths flat = new FlatPaths(lines);
    int point = flat.firstNotFinite();
    if (point >= 0) {
      throw new IllegalArgumentException(
          "(" + flat.xy[2 * point] + ", " + flat.xy[2 * point + 1] + ") is not a finite vertex");
    }
    return Simplicity.ofLines(flat.xy, flat.starts, closedHaveEnds, findsAll);
  }
}
