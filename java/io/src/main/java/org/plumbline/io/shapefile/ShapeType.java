package org.plumbline.io.shapefile;

/**
 * The type of a shape, by ESRI's Shapefile Technical Description of 1998.
 *
 * @param kind its code without z and m
 * @param hasM whether it may have measures, which one with z may leave out
 */
record ShapeType(int kind, boolean hasZ, boolean hasM) {
  static final int NULL = 0;
  static final int POINT = 1;
  static final int LINES = 3;
  static final int POLYGON = 5;
  static final int POINTS = 8;

  static final int FILE_CODE = 9994;
  static final int HEADER_BYTES = 100;

  /** A measure below this is missing. */
  static final double NO_MEASURE = -1e38;

  static ShapeType of(int code) {
    int kind = code % 10;
    boolean isKnown = kind == POINT || kind == LINES || kind == POLYGON || kind == POINTS;
    if (code != NULL && (!isKnown || code > 30)) {
      throw new IllegalArgumentException(
          code == 31
              ? "multipatches are not read; convert them, as ogr2ogr -nlt MULTIPOLYGONZ does"
              : "there is no shape type " + code);
    }
    return new ShapeType(kind, code / 10 == 1, code > 10);
  }

  int code() {
    return kind + (hasZ ? 10 : hasM ? 20 : 0);
  }
}
