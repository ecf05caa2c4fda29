package org.plumbline.io.layer;

import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * Which of Z and M a geometry has: those that every vertex has, since no format can leave one out
 * at some vertices only.
 *
 * @param arePartial whether some vertices have one that others lack
 */
public record Ordinates(boolean hasZ, boolean hasM, boolean arePartial) {
  public static Ordinates of(Geometry geometry) {
    int[] counts = new int[3];
    geometry.apply(
        (CoordinateFilter)
            vertex -> {
              counts[0]++;
              counts[1] += Double.isFinite(vertex.getZ()) ? 1 : 0;
              counts[2] += Double.isFinite(vertex.getM()) ? 1 : 0;
            });
    boolean hasZ = counts[1] > 0 && counts[1] == counts[0];
    boolean hasM = counts[2] > 0 && counts[2] == counts[0];
    return new Ordinates(hasZ, hasM, (counts[1] > 0 && !hasZ) || (counts[2] > 0 && !hasM));
  }
}
