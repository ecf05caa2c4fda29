/** Benchmarks of triangulations and hulls. */
package org.plumbline.bench.mesh;
