package org.plumbline.io.layer;

import org.locationtech.jts.geom.Geometry;

/** Takes the geometries of a file, one by one. */
public interface GeometrySink {
  /** The line is 0 in a binary file. */
  void accept(Geometry geometry, long line);
}
