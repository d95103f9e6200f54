<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.volute</groupId>
    <artifactId>volute-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>volute-export</artifactId>
  <description>The model description and the archive.</description>

  <dependencies>
    <dependency>
      <groupId>dev.volute</groupId>
      <artifactId>volute-native</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
    </dependency>
  </dependencies>

  <!-- The blanks in the BSD licence's text, which serves several libraries. -->
  <properties>
    <copyright.years>the years</copyright.years>
    <copyright.holder>and the holders, that the notice of each library names</copyright.holder>
    <organizationName>copyright holder</organizationName>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>${checkout}/modelDescription-template</directory>
        <targetPath>dev/volute/export</targetPath>
      </resource>
      <resource>
        <directory>${project.build.directory}/licence-texts</directory>
        <targetPath>dev/volute/export</targetPath>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <!-- The jars that the FMU's child JVM runs travel whole, as resources. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>volute-model,volute-slave,fmu-wrapper,jackson-core,jspecify</includeArtifactIds>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <outputDirectory>${project.build.outputDirectory}/dev/volute/export/lib</outputDirectory>
            </configuration>
          </execution>
          <!-- The bundled jars do not hold the texts of their licences. This artifact does. -->
          <execution>
            <id>licence-texts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.codehaus.mojo</groupId>
                  <artifactId>license-maven-plugin</artifactId>
                  <version>2.4.0</version>
                  <includes>**/lgpl_v3/license.txt,**/gpl_v3/license.txt,**/apache_v2/license.txt,**/bsd_3/license.txt.ftl</includes>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.RegExpFileMapper>
                      <pattern>(\.txt)\.ftl$</pattern>
                      <replacement>$1</replacement>
                    </org.codehaus.plexus.components.io.filemappers.RegExpFileMapper>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/licence-texts</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
