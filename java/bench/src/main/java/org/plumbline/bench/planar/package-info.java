/** Benchmarks of overlay and layers. */
package org.plumbline.bench.planar;
