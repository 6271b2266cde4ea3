<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.separatrix</groupId>
    <artifactId>models</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.separatrix.model.seirs</artifactId>
  <name>SEIRS epidemic with vaccination</name>
</project>
