<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactusrti</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>inlining-limit</artifactId>
  <description>A step of the build, which keeps the optimizing compiler of a federate cheap.</description>

  <properties>
    <!-- Not a library, so not published. -->
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.11.1</version>
    </dependency>
  </dependencies>
</project>
