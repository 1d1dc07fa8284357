<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactusrti</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>devs-federate</artifactId>
  <description>Runs DEVS models as HLA federates, through the standard API alone.</description>

  <dependencies>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>devs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>hla-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>lrc</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>rti-exec</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
