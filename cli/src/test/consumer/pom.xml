<?xml version="1.0" encoding="UTF-8"?>
<!-- A project that knows Evenhand only through the installed modules. InstallIT builds and runs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.evenhand</groupId>
      <artifactId>evenhand-verifier</artifactId>
      <version>${evenhand.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>search</id>
      <dependencies>
        <dependency>
          <groupId>org.evenhand</groupId>
          <artifactId>evenhand-instances</artifactId>
          <version>${evenhand.version}</version>
        </dependency>
        <dependency>
          <groupId>org.evenhand</groupId>
          <artifactId>evenhand-search</artifactId>
          <version>${evenhand.version}</version>
        </dependency>
      </dependencies>
    </profile>
    <!-- Declared after Evenhand, so that Evenhand's pom decides what OptaPlanner's engine brings along. -->
    <profile>
      <id>optaplanner</id>
      <dependencies>
        <dependency>
          <groupId>org.optaplanner</groupId>
          <artifactId>optaplanner-core</artifactId>
          <version>10.2.0</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
