/** Exact noding, polygon overlay and repair on doubles. */
module org.plumbline.planar {
  requires org.plumbline;

  exports org.plumbline.planar;
}
