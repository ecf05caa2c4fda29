/** The arrays of a triangulation, and searches in them. */
package org.plumbline.mesh.cells;
