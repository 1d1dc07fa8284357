<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactusrti</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>object-model</artifactId>
  <description>Reads, checks and merges FOM modules; numbers their contents; the MIM.</description>

  <dependencies>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
