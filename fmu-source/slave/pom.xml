<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.volute</groupId>
    <artifactId>volute-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>volute-slave</artifactId>
  <description>The JavaFMI slave and its end of the pipe.</description>

  <dependencies>
    <dependency>
      <groupId>dev.volute</groupId>
      <artifactId>volute-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.siani.javafmi</groupId>
      <artifactId>fmu-wrapper</artifactId>
    </dependency>
  </dependencies>
</project>
