package org.plumbline;

import java.io.Serializable;

/**
 * A point of the plane's integer grid. Coordinates are longs because the circumcenter of a thin
 * triangle lies far from its corners.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 */
public record GridPoint2(long x, long y) implements Serializable {}
