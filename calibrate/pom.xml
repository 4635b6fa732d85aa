<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>cems</groupId>
    <artifactId>cems-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>cems-calibrate</artifactId>
  <description>A unit's history becomes its parameters.</description>

  <dependencies>
    <dependency>
      <groupId>cems</groupId>
      <artifactId>cems-ingest</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cems</groupId>
      <artifactId>cems-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>tech.tablesaw</groupId>
      <artifactId>tablesaw-core</artifactId>
      <version>0.44.4</version>
      <exclusions>
        <!-- 14 MB for guessing a file's encoding. Tablesaw reads no file for us. -->
        <exclusion>
          <groupId>com.ibm.icu</groupId>
          <artifactId>icu4j</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- Newer than Tablesaw's own, which Java 24 and later warn about. -->
      <groupId>io.github.classgraph</groupId>
      <artifactId>classgraph</artifactId>
      <version>4.8.200</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
