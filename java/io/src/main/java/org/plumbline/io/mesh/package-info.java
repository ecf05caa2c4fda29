/** The formats of points and meshes, which list points and then cells by index. */
package org.plumbline.io.mesh;
