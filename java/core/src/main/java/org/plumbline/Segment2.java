package org.plumbline;

import java.io.Serializable;

/**
 * A closed segment of the plane.
 *
 * @param start one end
 * @param end the other end
 */
public record Segment2(Point2 start, Point2 end) implements Serializable {}
