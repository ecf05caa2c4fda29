/** Exact noding, polygon overlay and repair on doubles. */
// The mesh module is built after this one.
@SuppressWarnings("module")
module org.plumbline.planar {
  requires org.plumbline;

  exports org.plumbline.planar;
  exports org.plumbline.planar.graph to
      org.plumbline.mesh;
  exports org.plumbline.planar.noding to
      org.plumbline.mesh;
  exports org.plumbline.planar.overlay to
      org.plumbline.mesh;
  exports org.plumbline.planar.support to
      org.plumbline.mesh;
  exports org.plumbline.planar.sweep to
      org.plumbline.mesh;
}
