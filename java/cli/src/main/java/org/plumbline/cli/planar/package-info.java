/** The commands on layers: overlay, union, dissolve, clip, repair and node. */
package org.plumbline.cli.planar;
