<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relz</groupId>
    <artifactId>relz</artifactId>
    <version>0.4.0</version>
  </parent>
  <artifactId>relz-baselines</artifactId>
  <description>The parsers and compressors that ReLZ is compared with.</description>

  <dependencies>
    <dependency>
      <groupId>org.relz</groupId>
      <artifactId>relz-codec</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.aayushatharva.brotli4j</groupId>
      <artifactId>brotli4j</artifactId>
      <version>1.18.0</version>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
      <version>2.22.0</version>
    </dependency>
    <dependency>
      <groupId>org.relz</groupId>
      <artifactId>relz-parsers</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
