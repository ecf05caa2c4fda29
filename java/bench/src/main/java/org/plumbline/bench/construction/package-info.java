/** Benchmarks of the constructions. */
package org.plumbline.bench.construction;
