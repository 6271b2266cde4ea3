<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.separatrix</groupId>
    <artifactId>separatrix</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>org.separatrix.reader.sbml</artifactId>
  <name>SBML files</name>
  <description>Reads SBML Levels 2 and 3 through JSBML, and writes Level 3.</description>

  <dependencies>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.language</artifactId>
    </dependency>
    <!-- JSBML sees no annotations and validates nothing, so of its dependencies it needs only the three below. -->
    <dependency>
      <groupId>org.sbml.jsbml</groupId>
      <artifactId>jsbml-core</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>log4j-over-slf4j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.w3c.jigsaw</groupId>
      <artifactId>jigsaw</artifactId>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.reader.text</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.reader.xpp</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
