package org.plumbline.cli.mesh;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.io.layer.Field;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Layer;
import org.plumbline.io.layer.Row;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.terminal.Failure;
import org.plumbline.jts.JtsShapes;
import org.plumbline.mesh.Terrain;
import org.plumbline.planar.Polylines;

/** The contour lines of a terrain at the multiples of a step. */
final class ContourLines {
  private static final int MAX_LEVELS = 10_000;
  private static final Field HEIGHT = new Field("height", FieldType.REAL);

  private ContourLines() {}

  static void requireStep(BigDecimal step) {
    if (!(step.doubleValue() > 0 && Double.isFinite(step.doubleValue()))) {
      throw new Failure("the step of --contours must be a positive double, not " + step);
    }
  }

  /** The doubles nearest to the multiples, so that three steps of 0.1 are 0.3. */
  static double[] levels(DoubleSummaryStatistics heights, BigDecimal step) {
    if (heights.getCount() == 0) {
      return new double[0];
    }
    BigDecimal first = new BigDecimal(heights.getMin()).divide(step, 0, RoundingMode.FLOOR);
    BigDecimal steps =
        new BigDecimal(heights.getMax()).divide(step, 0, RoundingMode.CEILING).subtract(first);
    if (steps.compareTo(BigDecimal.valueOf(MAX_LEVELS)) > 0) {
      throw new Failure(
          String.format(
              "heights from %s to %s would have more than %s contour levels; choose a larger step",
              heights.getMin(), heights.getMax(), MAX_LEVELS));
    }
    return IntStream.rangeClosed(0, steps.intValue())
        .mapToDouble(i -> first.add(BigDecimal.valueOf(i)).multiply(step).doubleValue())
        .filter(Double::isFinite)
        .distinct()
        .toArray();
  }

  /** One geometry for each level that has lines, with the level as z and as a property. */
  static Layer of(Terrain terrain, double[] levels, ReferenceSystem system) {
    List<Polylines> contours = terrain.contours(levels);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < levels.length; i++) {
      double level = levels[i];
      Geometry lines = JtsShapes.toGeometry(contours.get(i), new GeometryFactory());
      lines.apply((CoordinateFilter) vertex -> vertex.setZ(level));
      if (!lines.isEmpty()) {
        rows.add(new Row(null, Map.of(HEIGHT.name(), level), lines, 0));
      }
    }
    Heading heading = Heading.in(system);
    heading.derive(HEIGHT);
    return new Layer(heading, rows);
  }
}
