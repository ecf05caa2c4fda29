/** The commands on layers: overlay, union, dissolve, clip, join, repair and node. */
package org.plumbline.cli.planar;
