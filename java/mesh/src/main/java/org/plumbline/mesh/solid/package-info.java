/** Surfaces of triangles in space: their topology, their index, and the searches on it. */
package org.plumbline.mesh.solid;
