/** Sweeps that find the crossings of edges, or their faces if they have none. */
package org.plumbline.planar.sweep;
