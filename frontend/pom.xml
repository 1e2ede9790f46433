<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relz</groupId>
    <artifactId>relz</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>relz-frontend</artifactId>
  <description>What every front end needs: sizes, names, plug-ins, usage errors and safe output files.</description>

  <dependencies>
    <dependency>
      <groupId>org.relz</groupId>
      <artifactId>relz-codec</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
