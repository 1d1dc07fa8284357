<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactusrti</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>federation-tests</artifactId>
  <description>Tests across real processes and containers.</description>

  <properties>
    <command>${maven.multiModuleProjectDirectory}/cli/target/tactus</command>
    <!-- Not a library, so not published. -->
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>example-galt</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <version>4.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers</artifactId>
      <version>2.0.5</version>
      <scope>test</scope>
    </dependency>
    <!-- ArchUnit and Testcontainers log to SLF4J, which complains if nothing listens. -->
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-slf4j2-impl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tactusrti</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Much of their time goes in waiting for a timeout or for the container engine. -->
          <forkCount>3</forkCount>
          <!-- For the JVMs that they start. The archive of classes needs its jar to come first. -->
          <systemPropertyVariables>
            <java.class.path>${command}.jar${path.separator}${project.build.testOutputDirectory}</java.class.path>
            <tactus.options>${test.jvm} -Xlog:cds*=off -XX:SharedArchiveFile=${command}.jsa</tactus.options>
          </systemPropertyVariables>
        </configuration>
        <!-- Not in "mvn test", which would leave the jars missing or stale. -->
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
