<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sparehawk.ui.editor" name="Sparehawk model editor" extensions="fleet" default="true"
        icon="icons/sparehawk.svg" class="org.sparehawk.ui.internal.editor.ModelEditor"
        contributorClass="org.sparehawk.ui.internal.commands.EditorContributor"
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

  <!-- In an IDE only the first is active, and only while a model editor is. The standalone window has both. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.sparehawk.ui.inEditor" name="Editing Sparehawk Models" parentId="org.eclipse.ui.contexts.window"
        description="While a model editor is active"/>
    <context id="org.sparehawk.ui.standalone" name="In Sparehawk" parentId="org.eclipse.ui.contexts.window"
        description="In the standalone workbench"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.sparehawk.ui.isStandalone">
      <systemTest property="sparehawk.standalone" value="true"/>
    </definition>
    <definition id="org.sparehawk.ui.hasModel">
      <with variable="activeEditorId"><equals value="org.sparehawk.ui.editor"/></with>
    </definition>
    <definition id="org.sparehawk.ui.showsModel">
      <and>
        <reference definitionId="org.sparehawk.ui.hasModel"/>
        <!-- A condition on the site outranks the Undo handlers that the views bring. -->
        <with variable="activeSite"><instanceof value="org.eclipse.ui.IWorkbenchPartSite"/></with>
        <with variable="activePartId">
          <or>
            <equals value="org.sparehawk.ui.editor"/>
            <equals value="org.sparehawk.ui.curves"/>
            <equals value="org.eclipse.ui.views.ContentOutline"/>
            <equals value="org.eclipse.ui.views.ProblemView"/>
            <equals value="org.eclipse.ui.views.ProgressView"/>
            <equals value="org.eclipse.ui.views.PropertySheet"/>
          </or>
        </with>
      </and>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.sparehawk.ui.commands" name="Sparehawk" description="Aircraft reliability and spares"/>
    <command id="org.sparehawk.ui.newModel" name="New Model" categoryId="org.sparehawk.ui.commands"
        description="Create a model with one aircraft type"/>
    <command id="org.sparehawk.ui.openModel" name="Open Model" categoryId="org.sparehawk.ui.commands"
        description="Open a .fleet file">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.sparehawk.ui.openExample" name="Open Example" categoryId="org.sparehawk.ui.commands"
        description="Copy one of the example models and open it"/>
    <command id="org.sparehawk.ui.newWorkbook" name="New Empty Workbook" categoryId="org.sparehawk.ui.commands"
        description="Write a workbook with a sheet for each input table"/>
    <command id="org.sparehawk.ui.importTables" name="Import Tables" categoryId="org.sparehawk.ui.commands"
        description="Read CSV or XLSX tables into a model"/>
    <command id="org.sparehawk.ui.exportTables" name="Export Tables" categoryId="org.sparehawk.ui.commands"
        description="Write the active model as tables"/>
    <command id="org.sparehawk.ui.generateReports" name="Generate Reports" categoryId="org.sparehawk.ui.commands"
        description="Write the active model's reports"/>
    <command id="org.sparehawk.ui.lightTheme" name="Light Theme" categoryId="org.sparehawk.ui.commands"
        description="Show the standalone workbench in light colours"/>
    <command id="org.sparehawk.ui.darkTheme" name="Dark Theme" categoryId="org.sparehawk.ui.commands"
        description="Show the standalone workbench in dark colours"/>
    <command id="org.sparehawk.ui.resetLayout" name="Reset the Layout" categoryId="org.sparehawk.ui.commands"
        description="Close the views, and give the window to the editor"/>
    <command id="org.sparehawk.ui.openPreferences" name="Sparehawk Preferences" categoryId="org.sparehawk.ui.commands"
        description="Open Sparehawk's preference page"/>
    <command id="org.sparehawk.ui.openWelcome" name="Sparehawk Welcome" categoryId="org.sparehawk.ui.commands"
        description="Show the examples and the ways to start"/>
    <command id="org.sparehawk.ui.openGuide" name="User Guide" categoryId="org.sparehawk.ui.commands"
        description="Open Sparehawk's guide"/>
    <command id="org.sparehawk.ui.helpInView" name="Help for This Page" categoryId="org.sparehawk.ui.commands"
        description="Open the guide at the heading for what is in view"/>
    <command id="org.sparehawk.ui.about" name="About Sparehawk" categoryId="org.sparehawk.ui.commands"
        description="Show the version"/>
    <command id="org.sparehawk.ui.newStudy" name="New Study" categoryId="org.sparehawk.ui.commands"
        description="Choose an analysis, and add a study of it"/>
    <command id="org.sparehawk.ui.runStudy" name="Run Study" categoryId="org.sparehawk.ui.commands"
        description="Run the study in view"/>
    <command id="org.sparehawk.ui.duplicateStudy" name="Duplicate Study" categoryId="org.sparehawk.ui.commands"
        description="Copy the study in view with its settings"/>
    <command id="org.sparehawk.ui.deleteStudy" name="Delete Study" categoryId="org.sparehawk.ui.commands"
        description="Take the study in view out of the model"/>
    <command id="org.sparehawk.ui.pinResult" name="Pin Result" categoryId="org.sparehawk.ui.commands"
        description="Keep the result in view, to compare later runs with it"/>
    <command id="org.sparehawk.ui.compare" name="Compare Results" categoryId="org.sparehawk.ui.commands"
        description="Show what differs between two results"/>
    <command id="org.sparehawk.ui.exportResult" name="Export Result" categoryId="org.sparehawk.ui.commands"
        description="Write the tables of the result in view"/>
    <command id="org.sparehawk.ui.makeRedundant" name="Make Redundant" categoryId="org.sparehawk.ui.commands"
        description="Give the selected part a redundant twin"/>
    <command id="org.sparehawk.ui.nextPage" name="Next Model Page" categoryId="org.sparehawk.ui.commands"
        description="Turn to the editor's next page"/>
    <command id="org.sparehawk.ui.previousPage" name="Previous Model Page" categoryId="org.sparehawk.ui.commands"
        description="Turn to the editor's previous page"/>
    <command id="org.sparehawk.ui.toggleNavigator" name="Show or Hide the Navigator" categoryId="org.sparehawk.ui.commands"
        description="Give the navigator's room to the page, or take it back"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.sparehawk.ui.newModel" icon="icons/add.svg"/>
    <image commandId="org.sparehawk.ui.openModel" icon="icons/open.svg"/>
    <image commandId="org.sparehawk.ui.openExample" icon="icons/aircraft.svg"/>
    <image commandId="org.sparehawk.ui.importTables" icon="icons/import.svg"/>
    <image commandId="org.sparehawk.ui.exportTables" icon="icons/export.svg"/>
    <image commandId="org.sparehawk.ui.generateReports" icon="icons/report.svg"/>
    <image commandId="org.sparehawk.ui.openGuide" icon="icons/guide.svg"/>
    <image commandId="org.sparehawk.ui.newStudy" icon="icons/add.svg"/>
    <image commandId="org.sparehawk.ui.runStudy" icon="icons/run.svg"/>
    <image commandId="org.sparehawk.ui.exportResult" icon="icons/export.svg"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.sparehawk.ui.newModel" class="org.sparehawk.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.sparehawk.ui.openModel" class="org.sparehawk.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.sparehawk.ui.openExample" class="org.sparehawk.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.sparehawk.ui.newWorkbook" class="org.sparehawk.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.sparehawk.ui.importTables" class="org.sparehawk.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.sparehawk.ui.exportTables" class="org.sparehawk.ui.internal.commands.WindowHandler">
      <enabledWhen><reference definitionId="org.sparehawk.ui.hasModel"/></enabledWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.generateReports" class="org.sparehawk.ui.internal.commands.WindowHandler">
      <enabledWhen><reference definitionId="org.sparehawk.ui.hasModel"/></enabledWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.lightTheme" class="org.sparehawk.ui.internal.commands.WindowHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.darkTheme" class="org.sparehawk.ui.internal.commands.WindowHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.resetLayout" class="org.sparehawk.ui.internal.commands.WindowHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.openPreferences" class="org.sparehawk.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.sparehawk.ui.openWelcome" class="org.sparehawk.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.sparehawk.ui.openGuide" class="org.sparehawk.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.sparehawk.ui.helpInView" class="org.sparehawk.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.sparehawk.ui.about" class="org.sparehawk.ui.internal.commands.WindowHandler"/>
    <handler commandId="org.sparehawk.ui.newStudy" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.runStudy" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.duplicateStudy" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.deleteStudy" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.pinResult" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.compare" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.exportResult" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.makeRedundant" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.nextPage" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.previousPage" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.sparehawk.ui.toggleNavigator" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.hasModel"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.showsModel"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.sparehawk.ui.internal.commands.SessionHandler">
      <activeWhen><reference definitionId="org.sparehawk.ui.showsModel"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.sparehawk.ui.newModel" sequence="M1+N" contextId="org.sparehawk.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.openModel" sequence="M1+O" contextId="org.sparehawk.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.importTables" sequence="M1+I" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.generateReports" sequence="M1+R" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.helpInView" sequence="F1" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.newStudy" sequence="M1+T" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.runStudy" sequence="F5" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.runStudy" sequence="M1+CR" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.duplicateStudy" sequence="M1+M2+D" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.pinResult" sequence="M1+M2+P" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.compare" sequence="M1+M2+K" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.exportResult" sequence="M1+M2+X" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.makeRedundant" sequence="M1+M2+M" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.nextPage" sequence="M3+PAGE_DOWN" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.previousPage" sequence="M3+PAGE_UP" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sparehawk.ui.toggleNavigator" sequence="M1+B" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+M2+Z" contextId="org.sparehawk.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <!-- The standalone workbench -->
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.sparehawk.ui.menu.file" label="File" mnemonic="F">
        <visibleWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></visibleWhen>
        <command commandId="org.sparehawk.ui.newModel" label="New model..." mnemonic="N"/>
        <command commandId="org.sparehawk.ui.openModel" label="Open..." mnemonic="O"/>
        <menu id="org.sparehawk.ui.menu.recent" label="Recent" mnemonic="t">
          <dynamic id="org.sparehawk.ui.recentModels" class="org.sparehawk.ui.internal.commands.RecentItems"/>
        </menu>
        <command commandId="org.sparehawk.ui.openExample" label="Open an example..." mnemonic="m"/>
        <separator name="org.sparehawk.ui.group1" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save as..." mnemonic="a"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <separator name="org.sparehawk.ui.group2" visible="true"/>
        <command commandId="org.sparehawk.ui.newWorkbook" label="New empty workbook..." mnemonic="w"/>
        <command commandId="org.sparehawk.ui.importTables" label="Import tables..." mnemonic="I"/>
        <command commandId="org.sparehawk.ui.exportTables" label="Export tables..." mnemonic="E"/>
        <command commandId="org.sparehawk.ui.generateReports" label="Generate reports..." mnemonic="r"/>
        <separator name="org.sparehawk.ui.group3" visible="true"/>
        <command commandId="org.sparehawk.ui.openPreferences" label="Preferences..." mnemonic="P"/>
        <separator name="org.sparehawk.ui.group4" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="org.sparehawk.ui.menu.edit" label="Edit" mnemonic="E">
        <visibleWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></visibleWhen>
        <dynamic id="org.sparehawk.ui.undoSteps" class="org.sparehawk.ui.internal.commands.UndoItems"/>
        <separator name="org.sparehawk.ui.group5" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D"/>
        <separator name="org.sparehawk.ui.group6" visible="true"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select all" mnemonic="a"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find" mnemonic="F"/>
        <separator name="org.sparehawk.ui.group7" visible="true"/>
        <command commandId="org.sparehawk.ui.makeRedundant" label="Make redundant..." mnemonic="M"/>
      </menu>
      <menu id="org.sparehawk.ui.menu.study" label="Study" mnemonic="S">
        <visibleWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></visibleWhen>
        <command commandId="org.sparehawk.ui.newStudy" label="New study..." mnemonic="N"/>
        <command commandId="org.sparehawk.ui.runStudy" label="Run" mnemonic="u"/>
        <command commandId="org.sparehawk.ui.duplicateStudy" label="Duplicate" mnemonic="D"/>
        <command commandId="org.sparehawk.ui.deleteStudy" label="Delete the study" mnemonic="s"/>
        <separator name="org.sparehawk.ui.group8" visible="true"/>
        <command commandId="org.sparehawk.ui.pinResult" label="Pin the result" mnemonic="P"/>
        <command commandId="org.sparehawk.ui.compare" label="Compare..." mnemonic="C"/>
        <command commandId="org.sparehawk.ui.exportResult" label="Export the result..." mnemonic="x"/>
      </menu>
      <menu id="org.sparehawk.ui.menu.view" label="View" mnemonic="V">
        <visibleWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></visibleWhen>
        <command commandId="org.sparehawk.ui.nextPage" label="Next page" mnemonic="t"/>
        <command commandId="org.sparehawk.ui.previousPage" label="Previous page" mnemonic="v"/>
        <command commandId="org.sparehawk.ui.toggleNavigator" label="Show or hide the navigator" mnemonic="a"/>
        <separator name="org.sparehawk.ui.group9" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Curves" mnemonic="C">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.sparehawk.ui.curves"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProblemView"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="e">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Outline" mnemonic="O">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Progress" mnemonic="g">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProgressView"/>
        </command>
        <separator name="org.sparehawk.ui.group10" visible="true"/>
        <command commandId="org.sparehawk.ui.lightTheme" label="Light theme" mnemonic="L"/>
        <command commandId="org.sparehawk.ui.darkTheme" label="Dark theme" mnemonic="D"/>
        <separator name="org.sparehawk.ui.group11" visible="true"/>
        <command commandId="org.sparehawk.ui.resetLayout" label="Reset the layout" mnemonic="R"/>
      </menu>
      <menu id="org.sparehawk.ui.menu.help" label="Help" mnemonic="H">
        <visibleWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></visibleWhen>
        <command commandId="org.sparehawk.ui.helpInView" label="Help for this page" mnemonic="H"/>
        <command commandId="org.sparehawk.ui.openGuide" label="User guide" mnemonic="U"/>
        <command commandId="org.sparehawk.ui.openWelcome" label="Welcome" mnemonic="W"/>
        <separator name="org.sparehawk.ui.group12" visible="true"/>
        <command commandId="org.sparehawk.ui.about" label="About" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.sparehawk.ui.tools" label="Sparehawk">
        <command commandId="org.sparehawk.ui.newModel" tooltip="New model">
          <visibleWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></visibleWhen>
        </command>
        <command commandId="org.sparehawk.ui.openModel" tooltip="Open">
          <visibleWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></visibleWhen>
        </command>
        <command commandId="org.eclipse.ui.file.save" tooltip="Save" icon="icons/save.svg"
            disabledIcon="icons/save-disabled.svg">
          <visibleWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></visibleWhen>
        </command>
        <command commandId="org.sparehawk.ui.importTables" tooltip="Import tables">
          <visibleWhen><or>
            <reference definitionId="org.sparehawk.ui.isStandalone"/><reference definitionId="org.sparehawk.ui.hasModel"/>
          </or></visibleWhen>
        </command>
        <command commandId="org.sparehawk.ui.exportTables" tooltip="Export tables">
          <visibleWhen><or>
            <reference definitionId="org.sparehawk.ui.isStandalone"/><reference definitionId="org.sparehawk.ui.hasModel"/>
          </or></visibleWhen>
        </command>
        <command commandId="org.sparehawk.ui.generateReports" tooltip="Generate reports">
          <visibleWhen><or>
            <reference definitionId="org.sparehawk.ui.isStandalone"/><reference definitionId="org.sparehawk.ui.hasModel"/>
          </or></visibleWhen>
        </command>
        <command commandId="org.sparehawk.ui.openGuide" tooltip="User guide">
          <visibleWhen><reference definitionId="org.sparehawk.ui.isStandalone"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>

    <!-- An IDE -->
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.sparehawk.ui.menu.ide" label="Sparehawk" mnemonic="k">
        <visibleWhen>
          <and>
            <reference definitionId="org.sparehawk.ui.hasModel"/>
            <not><reference definitionId="org.sparehawk.ui.isStandalone"/></not>
          </and>
        </visibleWhen>
        <command commandId="org.sparehawk.ui.newStudy" label="New study..." mnemonic="N"/>
        <command commandId="org.sparehawk.ui.runStudy" label="Run"/>
        <command commandId="org.sparehawk.ui.duplicateStudy" label="Duplicate" mnemonic="D"/>
        <command commandId="org.sparehawk.ui.deleteStudy" label="Delete the study" mnemonic="s"/>
        <separator name="org.sparehawk.ui.group13" visible="true"/>
        <command commandId="org.sparehawk.ui.pinResult" label="Pin the result" mnemonic="P"/>
        <command commandId="org.sparehawk.ui.compare" label="Compare..." mnemonic="C"/>
        <command commandId="org.sparehawk.ui.exportResult" label="Export the result..." mnemonic="x"/>
        <separator name="org.sparehawk.ui.group14" visible="true"/>
        <dynamic id="org.sparehawk.ui.ideUndoSteps" class="org.sparehawk.ui.internal.commands.UndoItems"/>
        <command commandId="org.sparehawk.ui.makeRedundant" label="Make redundant..." mnemonic="M"/>
        <separator name="org.sparehawk.ui.group15" visible="true"/>
        <command commandId="org.sparehawk.ui.newWorkbook" label="New empty workbook..." mnemonic="w"/>
        <command commandId="org.sparehawk.ui.importTables" label="Import tables..." mnemonic="I"/>
        <command commandId="org.sparehawk.ui.exportTables" label="Export tables..." mnemonic="E"/>
        <command commandId="org.sparehawk.ui.generateReports" label="Generate reports..." mnemonic="o"/>
        <separator name="org.sparehawk.ui.group16" visible="true"/>
        <command commandId="org.sparehawk.ui.nextPage" label="Next page" mnemonic="t"/>
        <command commandId="org.sparehawk.ui.previousPage" label="Previous page" mnemonic="v"/>
        <command commandId="org.sparehawk.ui.toggleNavigator" label="Show or hide the navigator" mnemonic="a"/>
        <separator name="org.sparehawk.ui.group17" visible="true"/>
        <menu id="org.sparehawk.ui.menu.ideRecent" label="Recent models" mnemonic="l">
          <dynamic id="org.sparehawk.ui.ideRecentModels" class="org.sparehawk.ui.internal.commands.RecentItems"/>
        </menu>
        <command commandId="org.sparehawk.ui.openPreferences" label="Preferences..." mnemonic="f"/>
        <command commandId="org.sparehawk.ui.helpInView" label="Help for this page" mnemonic="H"/>
        <command commandId="org.sparehawk.ui.openGuide" label="User guide" mnemonic="g"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.sparehawk.ui.preferences" name="Sparehawk"
        class="org.sparehawk.ui.internal.product.PreferencesPage"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.sparehawk.ui.dark" label="Sparehawk dark" os="linux" basestylesheeturi="icons/dark.css"/>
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
