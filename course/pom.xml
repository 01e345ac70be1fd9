<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.inkstave</groupId>
    <artifactId>inkstave-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>inkstave-course</artifactId>
  <name>Inkstave course</name>

  <properties>
    <!-- These tests share nothing and only compute, so two cores can take half each. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.inkstave</groupId>
      <artifactId>inkstave-recognition</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
