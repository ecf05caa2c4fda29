/** Exact Delaunay triangulations, convex hulls, Voronoi cells, terrain and solids. */
module org.plumbline.mesh {
  requires transitive org.plumbline.planar;
  requires org.plumbline;

  exports org.plumbline.mesh;
}
