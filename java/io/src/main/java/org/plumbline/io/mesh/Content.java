package org.plumbline.io.mesh;

import org.plumbline.io.InputFormat;
import org.plumbline.io.figure.Points;
import org.plumbline.io.figure.Segments;

/**
 * What a file holds: points, and perhaps cells and segments on them.
 *
 * @param firstNumber what the file calls its first point
 * @param namesHeights whether a header calls the third coordinate a height, or the like
 */
public record Content(
    InputFormat format,
    Points points,
    int firstNumber,
    CellList cells,
    Segments segments,
    boolean namesHeights) {
  /** The same, with other points under the same indices. */
  public Content with(Points others, Segments onThem) {
    return new Content(format, others, firstNumber, cells, onThem, namesHeights);
  }
}
