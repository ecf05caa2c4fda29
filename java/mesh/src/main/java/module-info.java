/** Exact Delaunay triangulations, convex hulls, Voronoi cells, terrain and solids. */
@SuppressWarnings("module") // The jts module is built later.
module org.plumbline.mesh {
  requires transitive org.plumbline.planar;
  requires org.plumbline;

  exports org.plumbline.mesh;
  exports org.plumbline.mesh.resources to
      org.plumbline.jts;
}
