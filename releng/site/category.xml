<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.sparehawk.feature">
    <category name="sparehawk"/>
  </feature>
  <category-def name="sparehawk" label="Sparehawk"/>

  <!-- What the feature needs and the Eclipse Platform does not bring. -->
  <bundle id="bcpkix"/>
  <bundle id="com.github.librepdf.openpdf"/>
  <bundle id="com.google.gson"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="org.apache.batik.codec"/>
  <bundle id="org.apache.batik.transcoder"/>
  <bundle id="org.apache.commons.cli"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.commons.rng"/>
  <bundle id="org.apache.commons.rng.core"/>
  <bundle id="org.apache.commons.rng.sampling"/>
  <bundle id="org.apache.commons.rng.simple"/>
  <bundle id="org.apache.logging.log4j.api"/>
  <bundle id="org.apache.logging.log4j.to.slf4j"/>
  <bundle id="org.apache.poi"/>
  <bundle id="org.apache.poi.ooxml"/>
  <bundle id="org.apache.poi.ooxml.schemas"/>
  <bundle id="org.apache.xmlbeans"/>
  <bundle id="org.eclipse.birt.chart.engine"/>
  <bundle id="org.eclipse.birt.core"/>
  <bundle id="org.eclipse.birt.data"/>
  <bundle id="org.eclipse.birt.data.aggregation"/>
  <bundle id="org.eclipse.birt.report.data.adapter"/>
  <bundle id="org.eclipse.birt.report.engine"/>
  <bundle id="org.eclipse.birt.report.engine.emitter.wpml"/>
  <bundle id="org.eclipse.birt.report.engine.fonts"/>
  <bundle id="org.eclipse.birt.report.engine.ooxml"/>
  <bundle id="org.eclipse.birt.report.item.crosstab.core"/>
  <bundle id="org.eclipse.birt.report.model"/>
  <bundle id="org.eclipse.datatools.connectivity"/>
  <bundle id="org.eclipse.datatools.connectivity.oda"/>
  <bundle id="org.eclipse.datatools.connectivity.oda.consumer"/>
  <bundle id="org.eclipse.datatools.connectivity.oda.profile"/>
  <bundle id="org.eclipse.jetty.servlet-api"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.swtchart"/>
  <bundle id="org.mozilla.rhino"/>
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.nop"/>
  <bundle id="wrapped.fop-core"/>
  <bundle id="wrapped.jtidy"/>
</site>
