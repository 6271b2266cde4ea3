<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.separatrix</groupId>
    <artifactId>separatrix</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>org.separatrix.reader.text</artifactId>
  <name>Model files</name>
  <description>Reads and writes the model language.</description>

  <dependencies>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.language</artifactId>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
