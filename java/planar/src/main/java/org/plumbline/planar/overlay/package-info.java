/** Chooses faces of a noded graph, and traces their polygons. */
package org.plumbline.planar.overlay;
