/** Points, and the cells that a mesh or a hull makes of them. */
package org.plumbline.io.figure;
