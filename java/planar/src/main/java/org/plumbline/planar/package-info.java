/** Noding, overlay and repair on flat arrays. Start with {@link org.plumbline.planar.Planar}. */
package org.plumbline.planar;
