<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kilnledger</groupId>
    <artifactId>kilnledger</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>factor-service</artifactId>
  <description>Editions of default values and factors.</description>

  <dependencies>
    <dependency>
      <groupId>dev.kilnledger</groupId>
      <artifactId>persistence</artifactId>
    </dependency>
    <!-- The tests of stores start PostgreSQL as the launcher does. -->
    <dependency>
      <groupId>dev.kilnledger</groupId>
      <artifactId>launcher</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
