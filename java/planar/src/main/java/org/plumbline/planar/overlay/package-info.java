/** Nodes linework, labels the faces, and traces the chosen faces, edges and vertices. */
package org.plumbline.planar.overlay;
