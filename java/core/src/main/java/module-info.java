/** Exact geometric predicates and constructions. */
module org.plumbline {
  exports org.plumbline;
}
