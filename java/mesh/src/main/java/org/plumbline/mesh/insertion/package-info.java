/** Delaunay triangulation by inserting points. */
package org.plumbline.mesh.insertion;
