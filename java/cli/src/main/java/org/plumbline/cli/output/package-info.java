/** Writes results, with a class for each format. */
package org.plumbline.cli.output;
