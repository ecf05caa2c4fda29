/** Constrained triangulations and Voronoi cells. */
package org.plumbline.bench.constrained;
