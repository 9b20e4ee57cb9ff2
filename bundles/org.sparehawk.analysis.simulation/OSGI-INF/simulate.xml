<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.sparehawk.analysis.simulate">
  <implementation class="org.sparehawk.analysis.simulation.internal.SimulateAnalysis"/>
  <service>
    <provide interface="org.sparehawk.analysis.Analysis"/>
  </service>
</scr:component>
