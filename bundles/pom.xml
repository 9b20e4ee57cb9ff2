<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparehawk</groupId>
    <artifactId>sparehawk</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.sparehawk.reliability</module>
    <module>org.sparehawk.inventory</module>
    <module>org.sparehawk.simulation</module>
    <module>org.sparehawk.model</module>
    <module>org.sparehawk.model.edit</module>
    <module>org.sparehawk.exchange</module>
    <module>org.sparehawk.planning</module>
    <module>org.sparehawk.analysis</module>
    <module>org.sparehawk.analysis.life</module>
    <module>org.sparehawk.analysis.programme</module>
    <module>org.sparehawk.analysis.simulation</module>
    <module>org.sparehawk.analysis.spares</module>
    <module>org.sparehawk.report</module>
    <module>org.sparehawk.cli</module>
    <module>org.sparehawk.ui</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${root}/releng/checks/compiler.prefs</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
