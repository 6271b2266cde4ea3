<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.separatrix</groupId>
    <artifactId>separatrix</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>models</artifactId>
  <name>Models</name>
  <description>A bundled model: one model file, and no code.</description>
  <packaging>pom</packaging>

  <modules>
    <module>allee-harvest</module>
    <module>bazykin</module>
    <module>bazykin-1974</module>
    <module>bazykin-polynomial</module>
    <module>competition</module>
    <module>cooperation</module>
    <module>hastings-powell</module>
    <module>holling-tanner</module>
    <module>logistic-competition</module>
    <module>lotka-volterra</module>
    <module>npz</module>
    <module>predator-prey</module>
    <module>rosenzweig-macarthur</module>
    <module>rotifer-chemostat</module>
    <module>seirs</module>
    <module>sir-treatment</module>
    <module>tumour-immune</module>
  </modules>

  <properties>
    <!-- Starting a JVM for each model would take longer than its tests. -->
    <forkCount>0</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.language</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-ode</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <!-- The tests of all models share the assertions beside this file. -->
                <compileSourceRoots>
                  <root>${project.basedir}/src/test/java</root>
                  <root>${project.basedir}/../src/test/java</root>
                </compileSourceRoots>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
