<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>yal</groupId>
    <artifactId>yal-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>yal-tck-tests</artifactId>
  <name>YAL as other programs see it</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>yal</groupId>
      <artifactId>yal-language</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>
            --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow
            -Dpolyglot.engine.WarnInterpreterOnly=false
          </argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
