package org.plumbline.cli.input;

import org.locationtech.jts.geom.Geometry;

/** Takes the geometries of a file, one by one. */
interface GeometrySink {
  /** The line is 0 in a binary file. */
  void accept(Geometry geometry, long line);
}
