package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;

/** Drops the sites that are within a tolerance of an earlier one, in a sweep along X. */
public final class Thinning {
  private Thinning() {}

  public static Coordinate[] thin(Coordinate[] sites, double tolerance) {
    Coordinate[] sorted = sites.clone();
    Arrays.sort(sorted);
    List<Coordinate> kept = new ArrayList<>();
    // The kept sites less than the tolerance behind the sweep, by Y. No two of them share a Y.
    NavigableMap<Double, Coordinate> recent = new TreeMap<>();
    int expired = 0;
    for (Coordinate site : sorted) {
      while (expired < kept.size() && site.x - kept.get(expired).x >= tolerance) {
        recent.remove(kept.get(expired++).y + 0.0);
      }
      if (recent.subMap(site.y - tolerance, true, site.y + tolerance, true).values().stream()
          .noneMatch(other -> Math.hypot(site.x - other.x, site.y - other.y) < tolerance)) {
        kept.add(site);
        recent.put(site.y + 0.0, site);
      }
    }
    return kept.toArray(new Coordinate[0]);
  }
}
