/** Clips Voronoi cells exactly, and rounds them to a tiling. */
package org.plumbline.mesh.voronoi;
