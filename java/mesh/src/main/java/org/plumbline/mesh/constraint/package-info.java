/** Inserts segments into a triangulation. */
package org.plumbline.mesh.constraint;
