<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.irpkit</groupId>
    <artifactId>irpkit</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>irpkit-lp-adapters</artifactId>
  <description>MIP solvers: HiGHS and OR-Tools</description>

  <dependencies>
    <dependency>
      <groupId>org.irpkit</groupId>
      <artifactId>irpkit-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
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
