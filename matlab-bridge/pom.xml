<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactusrti</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>matlab-bridge</artifactId>
  <description>MATLAB, Simulink and GNU Octave as continuous engines.</description>

  <dependencies>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>devs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
