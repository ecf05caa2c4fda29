package org.plumbline.io.mesh;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.io.InputFormat;
import org.plumbline.io.figure.Points;
import org.plumbline.io.figure.Segments;
import org.plumbline.io.system.ReferenceSystem;

/**
 * What a file holds: points, and perhaps cells and segments on them.
 *
 * @param firstNumber what the file calls its first point
 * @param namesHeights whether a header calls the third coordinate a height, or the like
 * @param eastFirst which coordinates a header calls east, north and up; empty if they are in order
 */
public record Content(
    InputFormat format,
    Points points,
    int firstNumber,
    CellList cells,
    Segments segments,
    boolean namesHeights,
    List<Integer> eastFirst,
    Origins origins) {
  /** The same, with other points under the same indices. */
  public Content with(Points others, Segments onThem) {
    List<Integer> order = eastFirst.stream().filter(axis -> axis < others.dimension()).toList();
    return new Content(format, others, firstNumber, cells, onThem, namesHeights, order, origins);
  }

  /** The same with east as x, which it must be wherever the points meet a layer. */
  public Content geographic() {
    if (eastFirst.isEmpty()) {
      return this;
    }
    int axes = points.dimension();
    double[] turned = new double[axes * points.count()];
    Arrays.setAll(turned, i -> points.coordinate(i / axes, eastFirst.get(i % axes)));
    return new Content(
        format,
        new Points(axes, turned),
        firstNumber,
        cells,
        segments,
        namesHeights,
        List.of(),
        origins);
  }

  public ReferenceSystem system() {
    ReferenceSystem system = origins.heading().system();
    Envelope box = new Envelope();
    for (int point = 0; system.isAssumed() && point < points.count(); point++) {
      box.expandToInclude(points.coordinate(point, 0), points.coordinate(point, 1));
    }
    return system.holding(box);
  }
}
