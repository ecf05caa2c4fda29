/** Heights and contours of a triangulated surface. */
package org.plumbline.mesh.terrain;
