/**
 * Exact Delaunay triangulations ({@link org.plumbline.mesh.Delaunay2d}, {@link
 * org.plumbline.mesh.Delaunay3d}), convex hulls ({@link org.plumbline.mesh.ConvexHull}) and a check
 * of any library's mesh ({@link org.plumbline.mesh.MeshValidator}).
 *
 * <p>Points are interleaved coordinates, and results name a point by its 0-based place among them.
 * Every geometric sign comes from {@link org.plumbline.Predicates}. The algorithms on top of those
 * signs are tested, not proved.
 */
package org.plumbline.mesh;
