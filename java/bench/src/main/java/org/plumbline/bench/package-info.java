/** The benchmarks behind {@code make bench}; docs/performance.md describes their method. */
package org.plumbline.bench;
