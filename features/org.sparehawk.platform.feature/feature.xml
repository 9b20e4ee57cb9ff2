<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sparehawk.platform.feature" label="Sparehawk platform" version="0.1.0.qualifier" provider-name="Sparehawk">
  <description>The parts of Eclipse that the standalone product runs on, and its launch scripts.</description>

  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
</feature>
