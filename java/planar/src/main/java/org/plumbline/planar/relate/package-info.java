/** Relations of two shapes, without constructing a point. {@code Relate} has the argument. */
package org.plumbline.planar.relate;
