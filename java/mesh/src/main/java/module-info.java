/** Exact Delaunay triangulations, convex hulls, Voronoi cells and terrain. */
module org.plumbline.mesh {
  requires transitive org.plumbline.planar;
  requires org.plumbline;

  exports org.plumbline.mesh;
}
