<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparehawk</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.sparehawk.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource>
        <directory>${root}</directory>
        <includes>
          <include>docs/*.md</include>
          <include>docs/images/*.png</include>
          <include>examples/*.fleet</include>
          <include>examples/*.png</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
