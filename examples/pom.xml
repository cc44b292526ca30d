<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.irpkit</groupId>
    <artifactId>irpkit</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>irpkit-examples</artifactId>
  <description>Small programs that use the library</description>

  <properties>
    <japicmp.skip>true</japicmp.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.irpkit</groupId>
      <artifactId>irpkit-instances</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.irpkit</groupId>
      <artifactId>irpkit-matheuristic</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.irpkit</groupId>
      <artifactId>irpkit-lp-adapters</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.irpkit</groupId>
      <artifactId>irpkit-model</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
