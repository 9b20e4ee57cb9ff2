package org.sparehawk.ui.internal.editor;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.dashboard.DashboardPage;
import org.sparehawk.ui.internal.lifedata.LifeSheetPage;
import org.sparehawk.ui.internal.records.RecordsPage;
import org.sparehawk.ui.internal.structure.StructurePage;
import org.sparehawk.ui.internal.study.BasisPage;
import org.sparehawk.ui.internal.study.StudiesPage;
import org.sparehawk.ui.internal.study.UnitPage;

/** The editor's pages, in the navigator's order. */
enum ModelPage {
  OVERVIEW("Overview", Icons.OVERVIEW, "workbench#the-navigator", OverviewPage::new),
  STRUCTURE("Structure", Icons.ASSEMBLY, "workbench#the-structure", StructurePage::new),
  CATALOGUE("Catalogue", Icons.PART, "workbench#tables", CataloguePage::new),
  FLEET("Fleet", Icons.AIRCRAFT, "workbench#totals-and-ages"),
  STOCK("Stock", Icons.STOCK, "workbench#tables", StockPage::new),
  SUPPLY("Supply", Icons.SUPPLY, "workbench#records"),
  MAINTENANCE("Maintenance", Icons.MAINTENANCE, "workbench#records"),
  HISTORY("History", Icons.HISTORY, "workbench#records"),
  LIVES(LifeSheetPage.TITLE, Icons.CHART, "workbench#the-life-data-sheet", LifeSheetPage::new),
  UNIT(UnitPage.TITLE, Icons.UNIT, "workbench-studies#history-of-a-unit", UnitPage::new),
  DASHBOARD("Dashboard", Icons.DASHBOARD, "workbench#the-dashboard", DashboardPage::new),
  BASIS(BasisPage.TITLE, Icons.BASIS, "workbench-studies#planning-basis", BasisPage::new),
  REPORTS("Reports", Icons.REPORT, "workbench#reports", ReportsPage::new),
  STUDIES("Studies", Icons.ADD, "workbench#studies", StudiesPage::new);

  private final String title;
  private final Icons icon;
  private final String helpTopic;
  private final BiFunction<Composite, Session, EditorPage> maker;

  ModelPage(
      String title,
      Icons icon,
      String helpTopic,
      BiFunction<Composite, Session, EditorPage> maker) {
    this.title = title;
    this.icon = icon;
    this.helpTopic = helpTopic;
    this.maker = maker;
  }

  /** A page of registers. */
  ModelPage(String title, Icons icon, String helpTopic) {
    this(title, icon, helpTopic, (parent, session) -> new RecordsPage(parent, session, title));
  }

  static Optional<ModelPage> titled(String title) {
    return Arrays.stream(values()).filter(page -> page.title.equals(title)).findFirst();
  }

  /** The page that shows an element. */
  static ModelPage of(EObject element) {
    return switch (element) {
      case BomLine line -> STRUCTURE;
      case AircraftType type -> STRUCTURE;
      case Part part -> CATALOGUE;
      case LifeData data -> LIVES;
      case LifeRecord record -> LIVES;
      case Study study -> STUDIES;
      case StudySetting setting -> STUDIES;
      default ->
          Register.of(element.eClass())
              .map(RecordsPage::title)
              .flatMap(ModelPage::titled)
              .orElse(OVERVIEW);
    };
  }

  String title() {
    return title;
  }

  Icons icon() {
    return icon;
  }

  String helpTopic() {
    return helpTopic;
  }

  EditorPage make(Composite parent, Session session) {
    return maker.apply(parent, session);
  }
}
