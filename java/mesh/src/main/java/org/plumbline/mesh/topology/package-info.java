/** Simplices as indices alone. */
package org.plumbline.mesh.topology;
