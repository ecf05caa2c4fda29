package org.plumbline;

import java.io.Serializable;

/**
 * A constructed point of space. A coordinate is infinite if its exact value overflows.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 * @param z the third coordinate
 */
public record Point3(double x, double y, double z) implements Serializable {}
