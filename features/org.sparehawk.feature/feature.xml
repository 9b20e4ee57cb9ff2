<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sparehawk.feature" label="Sparehawk" version="0.1.0.qualifier" provider-name="Sparehawk">
  <description>Aircraft reliability and spares engineering.</description>

  <plugin id="org.sparehawk.reliability" version="0.0.0"/>
  <plugin id="org.sparehawk.inventory" version="0.0.0"/>
  <plugin id="org.sparehawk.simulation" version="0.0.0"/>
  <plugin id="org.sparehawk.model" version="0.0.0"/>
  <plugin id="org.sparehawk.exchange" version="0.0.0"/>
  <plugin id="org.sparehawk.planning" version="0.0.0"/>
  <plugin id="org.sparehawk.analysis" version="0.0.0"/>
  <plugin id="org.sparehawk.analysis.life" version="0.0.0"/>
  <plugin id="org.sparehawk.analysis.programme" version="0.0.0"/>
  <plugin id="org.sparehawk.analysis.simulation" version="0.0.0"/>
  <plugin id="org.sparehawk.analysis.spares" version="0.0.0"/>
  <plugin id="org.sparehawk.report" version="0.0.0"/>
  <plugin id="org.sparehawk.cli" version="0.0.0"/>
  <plugin id="org.sparehawk.model.edit" version="0.0.0"/>
  <plugin id="org.sparehawk.ui" version="0.0.0"/>

  <!-- BIRT finds these through extension points, so no manifest leads to them. -->
  <plugin id="org.eclipse.birt.report.engine.emitter.pdf" version="0.0.0"/>
  <plugin id="org.eclipse.birt.report.engine.emitter.html" version="0.0.0"/>
  <plugin id="org.eclipse.birt.report.engine.emitter.docx" version="0.0.0"/>
  <plugin id="org.eclipse.birt.report.engine.script.javascript" version="0.0.0"/>
  <plugin id="org.eclipse.birt.chart.reportitem" version="0.0.0"/>
  <plugin id="org.eclipse.birt.chart.engine.extension" version="0.0.0"/>
  <plugin id="org.eclipse.birt.chart.device.extension" version="0.0.0"/>
  <plugin id="org.eclipse.birt.chart.device.svg" version="0.0.0"/>
  <plugin id="uk.co.spudsoft.birt.emitters.excel" version="0.0.0"/>

  <!-- Wrapped jars import these optionally, so p2 would not bring them. -->
  <plugin id="org.apache.batik.anim" version="0.0.0"/>
  <plugin id="org.apache.batik.awt.util" version="0.0.0"/>
  <plugin id="org.apache.batik.bridge" version="0.0.0"/>
  <plugin id="org.apache.batik.dom" version="0.0.0"/>
  <plugin id="org.apache.batik.ext" version="0.0.0"/>
  <plugin id="org.apache.batik.gvt" version="0.0.0"/>
  <plugin id="org.apache.batik.parser" version="0.0.0"/>
  <plugin id="org.apache.batik.script" version="0.0.0"/>
  <plugin id="org.apache.batik.svg.dom" version="0.0.0"/>
  <plugin id="org.apache.batik.svggen" version="0.0.0"/>
  <plugin id="org.apache.batik.xml" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="wrapped.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="wrapped.SparseBitSet" version="0.0.0"/>
  <plugin id="wrapped.curvesapi" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-collections4" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
</feature>
