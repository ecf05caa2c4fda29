<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>plumbline-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>plumbline-generator</artifactId>
  <description>Turns a formula into Java, JML, Gappa and Coq.</description>

  <properties>
    <!-- In tests too, the formatter of generated code needs the compiler's internals. -->
    <argLine>-XX:TieredStopAtLevel=1 @../.mvn/jvm.config</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.googlejavaformat</groupId>
      <artifactId>google-java-format</artifactId>
      <version>${formatter.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <version>${asm.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../../formulas</directory>
        <targetPath>formulas</targetPath>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- What `plumbline generate` copies from. ci/make/tutorial.mk lists it for make. -->
      <resource>
        <directory>../..</directory>
        <targetPath>kit</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>ci/require</include>
          <include>coq/proofs.mk</include>
          <include>coq/report-theorems</include>
          <include>coq/Trusted/**</include>
          <include>coq/Theory/**</include>
          <include>jml-specs/written/spec/Doubles.jml</include>
          <include>jml-specs/written/spec/Exact.jml</include>
        </includes>
        <excludes>
          <exclude>coq/Theory/Theorems/**</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>../core/src/main/java/org/plumbline</directory>
        <targetPath>core</targetPath>
        <includes>
          <include>exact/*.java</include>
          <include>filter/*.java</include>
          <include>interval/*.java</include>
        </includes>
      </resource>
      <resource>
        <directory>../..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
