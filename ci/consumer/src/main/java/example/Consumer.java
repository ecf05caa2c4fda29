package example;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.Constructions;
import org.plumbline.Point2;
import org.plumbline.Predicates;
import org.plumbline.jts.DelaunayTriangulationBuilder;
import org.plumbline.mesh.Delaunay2d;

/** Uses each library jar as a named module, and fails on a wrong answer. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] args) {
    ModuleDescriptor core = Predicates.class.getModule().getDescriptor();
    expect(
        "core requires",
        List.of("java.base"),
        core.requires().stream().map(ModuleDescriptor.Requires::name).toList());
    expect(
        "core exports",
        List.of("org.plumbline"),
        core.exports().stream()
            .filter(e -> !e.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .toList());

    expect("orient2d", -1, Predicates.orient2d(0.5, 1, 1, 3.5, 0.9, 3));
    expect(
        "circumcenter",
        Optional.of(new Point2(0.5, 1.5)),
        Constructions.circumcenter2d(0, 0, 1, 0, 0, 3));

    double[] square = {0, 0, 1, 0, 1, 1, 0, 1};
    expect("mesh triangles", 2, Delaunay2d.of(square).simplexCount());

    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(List.of(new Coordinate(0, 0), new Coordinate(2, 0), new Coordinate(0, 3)));
    expect("JTS area", 3.0, builder.getTriangles(new GeometryFactory()).getArea());
  }

  private static void expect(String what, Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError(what + ": expected " + expected + " but got " + actual);
    }
    System.out.println("ok    " + what + ": " + actual);
  }
}
