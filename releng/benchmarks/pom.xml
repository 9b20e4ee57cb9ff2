<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparehawk</groupId>
    <artifactId>sparehawk</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>benchmarks</artifactId>
  <description>Times the built product as whole processes. Start it with the script named run.</description>
</project>
