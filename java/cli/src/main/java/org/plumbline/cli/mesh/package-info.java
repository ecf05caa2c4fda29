/** The commands on points: delaunay, hull and check. */
package org.plumbline.cli.mesh;
