<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.separatrix</groupId>
    <artifactId>separatrix</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.separatrix.language</artifactId>
  <name>Model language</name>
  <description>The syntax of model files and formulas.</description>

  <dependencies>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.algebra</artifactId>
    </dependency>
  </dependencies>
</project>
