package org.plumbline;

import java.io.Serializable;

/**
 * A point of the integer grid in space. Coordinates are longs because the circumcenter of a flat
 * tetrahedron lies far from its corners.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 * @param z the third coordinate
 */
public record GridPoint3(long x, long y, long z) implements Serializable {}
