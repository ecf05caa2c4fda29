/** Benchmarks of the command line, as whole processes. */
package org.plumbline.bench.command;
