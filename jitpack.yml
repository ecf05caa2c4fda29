# JitPack builds the library jars from a git URL with these steps. Its own Maven is too old.
jdk:
  - openjdk17
before_install:
  - sdk install maven 3.9.9
install:
  - mvn --batch-mode --file java/pom.xml install -Dmaven.test.skip --also-make --projects jts
