/**
 * The pieces of a buffer, and their union. {@code Collar} and {@code Pockets} have the argument.
 */
package org.plumbline.planar.buffer;
