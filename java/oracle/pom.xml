<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>plumbline-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>plumbline-oracle</artifactId>
  <description>Slow exact geometry by which tests judge results. It shares no code with them.</description>
</project>
