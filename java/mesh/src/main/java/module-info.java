/** Exact Delaunay triangulation and convex hull in 2D and 3D. */
module org.plumbline.mesh {
  requires org.plumbline;

  exports org.plumbline.mesh;
}
