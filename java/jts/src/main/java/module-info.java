/** Plumbline on JTS types. */
// JTS has no module descriptor, but its manifest fixes the module's name.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.plumbline.jts {
  requires transitive org.locationtech.jts;
  requires transitive org.plumbline.planar;
  requires org.plumbline;
  requires org.plumbline.mesh;

  exports org.plumbline.jts;
}
