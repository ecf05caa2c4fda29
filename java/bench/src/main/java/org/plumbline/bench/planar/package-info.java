/** Benchmarks of polygon overlay. */
package org.plumbline.bench.planar;
