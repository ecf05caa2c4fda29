/** Distinct points in a cache-friendly order, and the signs on them. */
package org.plumbline.mesh.points;
