<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relz</groupId>
    <artifactId>relz</artifactId>
    <version>0.4.0</version>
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
      <!-- Whether threads see each other's writes depends on the compiler, so the tests of the
           parallel suffix sorter run once more with the one that users get, C2, set to start early. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>optimising-compiler</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/suffix/*Test.java</include>
              </includes>
              <forkCount>1</forkCount>
              <reportNameSuffix>c2</reportNameSuffix>
              <argLine>-Xmx${test.heap} -XX:+UseSerialGC -XX:Tier4MinInvocationThreshold=15 -XX:Tier4BackEdgeThreshold=5000</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
