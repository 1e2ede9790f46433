<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relz</groupId>
    <artifactId>relz</artifactId>
    <version>0.4.0</version>
  </parent>
  <artifactId>relz-frontend</artifactId>
  <description>What every front end needs: sizes, names, plug-ins, shared options, error messages and safe output files.</description>

  <dependencies>
    <dependency>
      <groupId>org.relz</groupId>
      <artifactId>relz-codec</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For Decompressor. Spark has a version of its own, so the Spark job must not bring one. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>${commons-compress.version}</version>
      <optional>true</optional>
    </dependency>
    <!-- For YamlMap. -->
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>${snakeyaml.version}</version>
      <optional>true</optional>
    </dependency>
    <!-- Only org.relz.frontend.command needs these three, so a module that uses that package
         declares them itself, and the experiments stay free of them. -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>${progressbar.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
