/**
 * Slow geometry in exact rationals, by the plainest methods. A ring or a list of segments is an
 * array of interleaved coordinates, a polygon an array of rings, and a shape a list of polygons.
 */
package org.plumbline.oracle;
