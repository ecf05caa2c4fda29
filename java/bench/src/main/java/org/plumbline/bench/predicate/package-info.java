/** Benchmarks of the predicates. */
package org.plumbline.bench.predicate;
