<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.separatrix</groupId>
    <artifactId>models</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.separatrix.model.tumourimmune</artifactId>
  <name>A tumour and its immune response</name>
</project>
