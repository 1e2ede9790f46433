<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relz</groupId>
    <artifactId>relz</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>relz-parsers</artifactId>
  <description>LZ, RLZ_pref and ReLZ parsers and phrase files, with no runtime dependency.</description>

  <build>
    <plugins>
      <!-- The slow definitions and the text generators serve the other modules' tests too. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
