<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.separatrix</groupId>
    <artifactId>separatrix</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>org.separatrix.normalform.poincaredulac</artifactId>
  <name>Poincare-Dulac normal form</name>
  <description>The Poincare-Dulac normal form at an equilibrium.</description>

  <dependencies>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.toolbox</artifactId>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.language</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
