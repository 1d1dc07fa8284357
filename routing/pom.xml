<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactusrti</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>routing</artifactId>
  <description>Who receives what: subscriptions, regions, scope and credit.</description>

  <dependencies>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>object-model</artifactId>
    </dependency>
  </dependencies>
</project>
