package org.plumbline.bench.planar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.jts.JtsLayers;
import org.plumbline.jts.Overlay;

/**
 * One job on all counties, whose result is a collection.
 *
 * @param operation dissolve, of a collection with each state's collection; or pieces, of two
 *     collections, with a result for each pair of members that overlap
 */
record CountyLayers(String operation, List<Geometry> operands) implements Cases {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  static CountyLayers byState() {
    return new CountyLayers(
        "dissolve",
        List.of(
            collect(
                Atlas.countiesByState().values().stream().map(CountyLayers::collect).toList())));
  }

  /** The turn moves a county by about 0.1 degrees, a quarter of its width. */
  static CountyLayers againstTurnedCopy() {
    Geometry all =
        collect(Atlas.countiesByState().values().stream().flatMap(List::stream).toList());
    List<Geometry> turned = members(Workload.turned(all, 0.001));
    return new CountyLayers(
        "pieces", List.of(all, collect(turned.stream().map(Overlay::union).toList())));
  }

  private static Geometry collect(Collection<Geometry> members) {
    return FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
  }

  private static List<Geometry> members(Geometry all) {
    return IntStream.range(0, all.getNumGeometries()).mapToObj(all::getGeometryN).toList();
  }

  private boolean dissolves() {
    return operation.equals("dissolve");
  }

  @Override
  public int cases() {
    return 1;
  }

  @Override
  public Geometry plumbline(int i) {
    return collect(dissolves() ? ourStates() : ourPieces());
  }

  private Collection<Geometry> ourStates() {
    List<Geometry> counties = new ArrayList<>();
    List<Integer> keys = new ArrayList<>();
    List<Geometry> states = members(operands.get(0));
    for (int state = 0; state < states.size(); state++) {
      counties.addAll(members(states.get(state)));
      keys.addAll(Collections.nCopies(states.get(state).getNumGeometries(), state));
    }
    return Overlay.layers(List.of(counties)).dissolve(0, keys).values();
  }

  /** As with the peers, a piece comes once for each pair of counties that cover it. */
  private List<Geometry> ourPieces() {
    List<Geometry> pieces = new ArrayList<>();
    JtsLayers layers = Overlay.layers(operands.stream().map(CountyLayers::members).toList());
    for (JtsLayers.Piece piece : layers.pieces(0, 1)) {
      int pairs = piece.features(0).length * piece.features(1).length;
      pieces.addAll(Collections.nCopies(pairs, piece.geometry()));
    }
    return pieces;
  }

  @Override
  public Geometry jts(int i) {
    return collect(
        dissolves()
            ? members(operands.get(0)).stream().map(OverlayNGRobust::union).toList()
            : piecesByJts());
  }

  private List<Geometry> piecesByJts() {
    STRtree tree = new STRtree();
    members(operands.get(1)).forEach(other -> tree.insert(other.getEnvelopeInternal(), other));
    List<Geometry> pieces = new ArrayList<>();
    for (Geometry county : members(operands.get(0))) {
      PreparedGeometry prepared = PreparedGeometryFactory.prepare(county);
      tree.query(
          county.getEnvelopeInternal(),
          item -> {
            if (prepared.intersects((Geometry) item)) {
              pieces.add(OverlayNGRobust.overlay(county, (Geometry) item, OverlayNG.INTERSECTION));
            }
          });
    }
    return pieces;
  }

  /** The members must be valid, and have the total area of Plumbline's within a billionth. */
  @Override
  public Verdict judge(IntFunction<Geometry> results) {
    Geometry result = results.apply(0);
    double area = plumbline(0).getArea();
    boolean isRight = result.isValid() && Math.abs(result.getArea() - area) <= 1e-9 * area;
    return new Verdict(
        isRight ? "" : "wrong",
        Figures.count(result.getNumGeometries()) + (dissolves() ? " states" : " pieces"));
  }
}
