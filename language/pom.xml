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

  <artifactId>yal-language</artifactId>
  <name>YAL language</name>

  <dependencies>
    <dependency>
      <groupId>com.github.albfernandez</groupId>
      <artifactId>juniversalchardet</artifactId>
      <version>2.5.2</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-runtime</artifactId>
      <version>${graalvm.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.graalvm.compiler</groupId>
      <artifactId>compiler</artifactId>
      <version>${graalvm.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The index of the common dialect's builtins, which spares each run the making of it. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>yal.dialect.common.BuiltinIndex</argument>
                <argument>${project.build.outputDirectory}/yal/dialect/common</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests run with the Graal compiler in place of the JDK's stub. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <includeGroupIds>org.graalvm</includeGroupIds>
              <stripVersion>true</stripVersion>
              <outputDirectory>${graal.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- bin/test runs these with its option "long". Naming one with -Dtest runs it too. -->
          <excludes>
            <exclude>**/*$*</exclude>
            <exclude>ClispTest</exclude>
            <exclude>CollectorTest</exclude>
            <exclude>*DifferentialTest</exclude>
            <exclude>FuzzTest</exclude>
            <exclude>MisuseTest</exclude>
          </excludes>
          <argLine>
            -Xss512m -XX:+UseSerialGC -XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI
            --enable-native-access=org.graalvm.truffle --sun-misc-unsafe-memory-access=allow
            --module-path "${graal.directory}" --upgrade-module-path "${graal.directory}/compiler.jar"
            --add-modules org.graalvm.polyglot,org.graalvm.truffle.runtime
          </argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
