/** Convex hulls. */
package org.plumbline.mesh.hull;
