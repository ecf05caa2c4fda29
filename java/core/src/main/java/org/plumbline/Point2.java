package org.plumbline;

import java.io.Serializable;

/**
 * A constructed point of the plane. A coordinate is infinite if its exact value overflows.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 */
public record Point2(double x, double y) implements Serializable {}
