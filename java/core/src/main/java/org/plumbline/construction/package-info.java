/**
 * The stages behind {@link org.plumbline.Constructions} and {@link
 * org.plumbline.GridConstructions}.
 *
 * <p>Every coordinate is that of the first point p plus a quotient of two polynomials in
 * differences of the arguments. For circumcenters, q, r and s name the other points minus p. For
 * intersections, u = q - p, v = s - r and w = r - p. An {@code axis} is 0 for x, 1 for y, 2 for z.
 */
package org.plumbline.construction;
