/**
 * Exact predicates, correctly rounded constructions and Delaunay triangulation on JTS types. All
 * work on X and Y, and refuse an X or Y that is NaN or infinite with {@link
 * java.lang.IllegalArgumentException}.
 */
package org.plumbline.jts;
