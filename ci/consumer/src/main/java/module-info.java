module example {
  requires org.plumbline;
  requires org.plumbline.jts;
  requires org.plumbline.mesh;
}
