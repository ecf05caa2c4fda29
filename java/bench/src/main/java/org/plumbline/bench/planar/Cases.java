package org.plumbline.bench.planar;

import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.bench.harness.Verdict;

/** Cases of one operation, how each library does them, and the judge of their results. */
interface Cases {
  /** Its name in the program that runs GEOS. */
  String operation();

  /** For each case one or two geometries. */
  List<Geometry> operands();

  int cases();

  Geometry plumbline(int i);

  Geometry jts(int i);

  Verdict judge(IntFunction<Geometry> results);
}
