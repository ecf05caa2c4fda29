/** Tests on triangles in space, and on meshes of them. */
package org.plumbline.bench.solid;
