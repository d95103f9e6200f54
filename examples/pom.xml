<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own that uses Volute as a library. Run `mvn install` on Volute first. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>library-example</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.volute</groupId>
      <artifactId>volute-fit</artifactId>
      <version>0.2.0</version>
    </dependency>
    <dependency>
      <groupId>dev.volute</groupId>
      <artifactId>volute-export</artifactId>
      <version>0.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>.</sourceDirectory>
  </build>
</project>
