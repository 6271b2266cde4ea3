<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.separatrix</groupId>
    <artifactId>separatrix</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.separatrix.support</artifactId>
  <name>Test support</name>
  <description>What the unit tests of several modules share.</description>

  <dependencies>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.integrator.stiff</artifactId>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.classifier.linear</artifactId>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.classifier.degenerate</artifactId>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.normalform.bogdanovtakens</artifactId>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.normalform.centremanifold</artifactId>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.normalform.hopf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.normalform.poincaredulac</artifactId>
    </dependency>
  </dependencies>
</project>
