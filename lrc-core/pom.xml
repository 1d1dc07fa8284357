<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactusrti</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lrc-core</artifactId>
  <description>A federate's state and services: commands in, events out.</description>

  <dependencies>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>routing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>wire</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>time-management</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>galt</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
