/**
 * Tests on triangles in space, as coq/Theory/Triangles proves them. All arguments must be finite,
 * and any triangle may be flat. With {@code ray}, pq goes on beyond q.
 */
package org.plumbline.triangle;
