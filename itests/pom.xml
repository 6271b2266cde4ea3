<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.separatrix</groupId>
    <artifactId>separatrix</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>itests</artifactId>
  <name>Integration tests</name>
  <description>Tests of the real process, of a running Felix, and of the unpacked archive.</description>

  <properties>
    <bnd.skip>true</bnd.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.launcher</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.toolbox</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bndlib</artifactId>
      <version>${bnd.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.language</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.dynamics</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.ensemble</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.reader.text</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.separatrix</groupId>
      <artifactId>org.separatrix.shell.desktop</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <classesDirectory>${project.build.outputDirectory}</classesDirectory>
              <forkCount>2</forkCount>
              <systemPropertyVariables>
                <separatrix.archive>${project.basedir}/../distribution/target/separatrix-${project.version}.tar.gz</separatrix.archive>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- One report, in target/coverage, of the unit tests, the itests and every process that those start. -->
    <profile>
      <id>coverage</id>
      <properties>
        <coverage.minimum>0.85</coverage.minimum>
        <coverage.folder>${project.build.directory}/coverage</coverage.folder>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <configuration>
              <destFile>${coverage.folder}/data/forks.exec</destFile>
              <append>true</append>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <separatrix.coverage>${coverage.folder}/data</separatrix.coverage>
              </systemPropertyVariables>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <dependencies>
              <dependency>
                <groupId>org.jacoco</groupId>
                <artifactId>org.jacoco.ant</artifactId>
                <version>${jacoco.version}</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <id>forget-coverage</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="${coverage.folder}"/>
                    <mkdir dir="${coverage.folder}/data"/>
                  </target>
                </configuration>
              </execution>
              <execution>
                <id>check-coverage</id>
                <phase>verify</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <taskdef name="report" classname="org.jacoco.ant.ReportTask"/>
                    <report>
                      <executiondata>
                        <fileset dir=".." includes="**/target/jacoco.exec"/>
                        <fileset dir="${coverage.folder}/data" includes="*.exec"/>
                      </executiondata>
                      <structure name="Separatrix">
                        <classfiles>
                          <fileset dir=".." includes="bundles/**/target/classes/org/separatrix/**/*.class, distribution/*/target/classes/org/separatrix/**/*.class"/>
                        </classfiles>
                        <sourcefiles encoding="UTF-8">
                          <dirset dir=".." includes="bundles/**/src/main/java, distribution/*/src/main/java"/>
                        </sourcefiles>
                      </structure>
                      <html destdir="${coverage.folder}"/>
                      <csv destfile="${coverage.folder}/classes.csv"/>
                      <check>
                        <rule element="BUNDLE">
                          <limit counter="LINE" value="COVEREDRATIO" minimum="${coverage.minimum}"/>
                        </rule>
                      </check>
                    </report>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
