/**
 * Exact predicates, correctly rounded constructions, overlay and Delaunay triangulation on JTS
 * types. All work on X and Y. An X or Y that is NaN or infinite is refused with {@link
 * java.lang.IllegalArgumentException}, except that {@link org.plumbline.jts.GeometryFixer} drops
 * its vertex.
 */
package org.plumbline.jts;
