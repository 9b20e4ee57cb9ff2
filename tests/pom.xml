<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparehawk</groupId>
    <artifactId>sparehawk</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <sparehawk.noDisplay>false</sparehawk.noDisplay>
    <!-- Makes ValidationTest write its page instead of checking it. -->
    <sparehawk.update>false</sparehawk.update>
  </properties>

  <modules>
    <module>org.sparehawk.sample</module>
    <module>org.sparehawk.probe</module>
    <module>ide</module>
    <module>org.sparehawk.ui.tests</module>
    <module>org.sparehawk.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.sparehawk.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.sparehawk.platform.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>-Djava.awt.headless=true --enable-native-access=ALL-UNNAMED -Dlog4j2.loggerContextFactory=org.apache.logging.log4j.simple.SimpleLoggerContextFactory -Dlog4j2.simplelogLevel=OFF</argLine>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <systemProperties>
            <sparehawk.root>${root}</sparehawk.root>
            <sparehawk.publicData>${sparehawk.publicData}</sparehawk.publicData>
            <sparehawk.noDisplay>${sparehawk.noDisplay}</sparehawk.noDisplay>
            <sparehawk.update>${sparehawk.update}</sparehawk.update>
          </systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.sparehawk.analysis</id><level>4</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.sparehawk.analysis.life</id><level>4</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.sparehawk.analysis.programme</id><level>4</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.sparehawk.analysis.simulation</id><level>4</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.sparehawk.analysis.spares</id><level>4</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
