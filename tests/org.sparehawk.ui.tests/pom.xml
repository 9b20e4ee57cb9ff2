<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparehawk</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.sparehawk.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <profiles>
    <!-- Without a display the tests run outside a workbench, and report themselves as skipped. -->
    <profile>
      <id>workbench</id>
      <activation>
        <property><name>!sparehawk.noDisplay</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-surefire-plugin</artifactId>
            <version>${tycho.version}</version>
            <configuration>
              <useUIHarness>true</useUIHarness>
              <useUIThread>true</useUIThread>
              <product>org.sparehawk.ui.product</product>
              <application>org.sparehawk.ui.workbench</application>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
