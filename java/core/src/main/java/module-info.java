/** Exact geometric predicates and constructions. */
@SuppressWarnings("module") // The mesh library is built later.
module org.plumbline {
  exports org.plumbline;
  exports org.plumbline.rounded to
      org.plumbline.mesh;
}
