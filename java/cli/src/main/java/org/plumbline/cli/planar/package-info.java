/** The commands on geometries: overlay, union, repair and node. */
package org.plumbline.cli.planar;
