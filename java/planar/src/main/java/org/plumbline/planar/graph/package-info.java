/** Straight-line graphs on flat arrays. */
package org.plumbline.planar.graph;
