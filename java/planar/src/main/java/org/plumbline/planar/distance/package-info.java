/** Distances between indexed shapes. */
package org.plumbline.planar.distance;
