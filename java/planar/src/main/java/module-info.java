/** Exact noding, polygon overlay and repair on doubles. */
// The mesh and jts modules are built after this one.
@SuppressWarnings("module")
module org.plumbline.planar {
  requires transitive org.plumbline;

  exports org.plumbline.planar;
  exports org.plumbline.planar.distance to
      org.plumbline.jts;
  exports org.plumbline.planar.graph to
      org.plumbline.mesh;
  exports org.plumbline.planar.index to
      org.plumbline.jts;
  exports org.plumbline.planar.noding to
      org.plumbline.mesh;
  exports org.plumbline.planar.overlay to
      org.plumbline.mesh;
  exports org.plumbline.planar.relate to
      org.plumbline.jts;
  exports org.plumbline.planar.support to
      org.plumbline.jts,
      org.plumbline.mesh;
  exports org.plumbline.planar.sweep to
      org.plumbline.jts,
      org.plumbline.mesh;
  exports org.plumbline.planar.validity to
      org.plumbline.jts;
}
