/** Finds the edges near a position, and the pairs of edges near each other. */
package org.plumbline.planar.index;
