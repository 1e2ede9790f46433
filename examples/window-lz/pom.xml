<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>window-lz</artifactId>
  <version>1.0</version>
  <description>A plug-in for ReLZ: greedy LZ77 within a sliding window.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <relz.version>0.4.0</relz.version>
  </properties>

  <dependencies>
    <!-- The relz command brings this library, so it stays out of the plug-in's jar. -->
    <dependency>
      <groupId>org.relz</groupId>
      <artifactId>relz-parsers</artifactId>
      <version>${relz.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.relz</groupId>
      <artifactId>relz-contract</artifactId>
      <version>${relz.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>window-lz</finalName>
    <plugins>
      <!-- The versions that Maven 3.8 would choose know neither Java 17 nor JUnit 5. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>
</project>
