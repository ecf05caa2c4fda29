/** Benchmarks of intervals, exact reals and determinants. */
package org.plumbline.bench.number;
