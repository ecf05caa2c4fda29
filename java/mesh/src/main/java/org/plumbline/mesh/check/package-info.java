/** Exact checks of meshes from any source. */
package org.plumbline.mesh.check;
