<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sparehawk.ui.editor" name="Sparehawk model editor" extensions="fleet" default="true"
        icon="icons/sparehawk.svg" class="org.sparehawk.ui.internal.editor.ModelEditor"
        matchingStrategy="org.sparehawk.ui.internal.editor.SameFile"/>
    <editor id="org.sparehawk.ui.welcome" name="Welcome" icon="icons/sparehawk.svg"
        class="org.sparehawk.ui.internal.product.WelcomeEditor"/>
    <editor id="org.sparehawk.ui.guide" name="User guide" icon="icons/guide.svg"
        class="org.sparehawk.ui.internal.product.GuideEditor"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.sparehawk.ui" name="Sparehawk"/>
    <view id="org.sparehawk.ui.curves" name="Curves" category="org.sparehawk.ui" icon="icons/chart.svg"
        class="org.sparehawk.ui.internal.chart.CurvesView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sparehawk.ui.perspective" name="Sparehawk" icon="icons/sparehawk.svg"
        class="org.sparehawk.ui.internal.product.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.sparehawk.ui" name="Sparehawk"/>
    <wizard id="org.sparehawk.ui.newModel" name="Sparehawk model" category="org.sparehawk.ui"
        icon="icons/sparehawk.svg"
        class="org.sparehawk.ui.internal.wizard.NewModelWizard"/>
    <wizard id="org.sparehawk.ui.example" name="Sparehawk example" category="org.sparehawk.ui"
        icon="icons/aircraft.svg" class="org.sparehawk.ui.internal.wizard.ExampleWizard"/>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.sparehawk.ui" name="Sparehawk"/>
    <wizard id="org.sparehawk.ui.import" name="Tables (CSV, XLSX)" category="org.sparehawk.ui"
        icon="icons/import.svg" class="org.sparehawk.ui.internal.wizard.ImportWizard"/>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.sparehawk.ui" name="Sparehawk"/>
    <wizard id="org.sparehawk.ui.export" name="Tables (CSV, XLSX)" category="org.sparehawk.ui"
        icon="icons/export.svg" class="org.sparehawk.ui.internal.wizard.ExportWizard"/>
    <wizard id="org.sparehawk.ui.report" name="Reports" category="org.sparehawk.ui"
        icon="icons/report.svg" class="org.sparehawk.ui.internal.wizard.ReportWizard"/>
  </extension>

  <!-- The keys of the standalone workbench. Its context is never active in an IDE. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.sparehawk.ui.standalone" name="In Sparehawk" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.sparehawk.ui.openModel" name="Open Model"/>
    <command id="org.sparehawk.ui.importTables" name="Import Tables"/>
    <command id="org.sparehawk.ui.generateReports" name="Generate Reports"/>
    <command id="org.sparehawk.ui.openGuide" name="User Guide"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.sparehawk.ui.openModel" sequence="M1+O" contextId="org.sparehawk.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.importTables" sequence="M1+I" contextId="org.sparehawk.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.generateReports" sequence="M1+R" contextId="org.sparehawk.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.openGuide" sequence="F1" contextId="org.sparehawk.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension id="problem" name="Sparehawk problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>

  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.sparehawk.ui.internal.product.WorkbenchApplication"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.sparehawk.ui.workbench" name="Sparehawk">
      <property name="appName" value="Sparehawk"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
