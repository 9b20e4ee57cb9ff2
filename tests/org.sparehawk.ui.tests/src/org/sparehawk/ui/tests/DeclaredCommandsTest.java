package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.CommandIds;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Preference;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.product.LastModels;
import org.sparehawk.ui.internal.wizard.ReportWizard;

/** The commands, keys and menus of plugin.xml. */
class DeclaredCommandsTest extends WorkbenchCase {
  private static Command declared(String id) {
    return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
  }

  private static Menu opened(Menu parent, String title) {
    Menu menu = item(parent, title).getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    return menu;
  }

  private static MenuItem item(Menu menu, String start) {
    return Arrays.stream(menu.getItems())
        .filter(item -> item.getText().replace("&", "").startsWith(start))
        .findFirst()
        .orElseThrow(() -> new AssertionError(start + " is not among " + List.of(menu.getItems())));
  }

  private MenuItem item(String menu, String start) {
    return item(opened(shell.getMenuBar(), menu), start);
  }

  private static void choose(MenuItem item) {
    assertTrue(item.isEnabled(), item.getText());
    item.notifyListeners(SWT.Selection, new Event());
  }

  @Test
  void everyCommandOfThePagesIsDescribedAndInAMenu() throws Exception {
    Set<String> inMenus = new HashSet<>();
    Arrays.stream(
            Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.menus"))
        .flatMap(contribution -> Arrays.stream(contribution.getChildren("menu")))
        .flatMap(menu -> Arrays.stream(menu.getChildren("command")))
        .forEach(item -> inMenus.add(item.getAttribute("commandId")));
    for (Field field : CommandIds.class.getFields()) {
      Command command = declared((String) field.get(null));
      assertEquals("Sparehawk", command.getCategory().getName());
      assertNotNull(command.getDescription());
      assertTrue(inMenus.contains(command.getId()), command.getId());
    }
    assertEquals(
        List.of("&File", "&Edit", "&Study", "&View", "&Help"),
        Arrays.stream(shell.getMenuBar().getItems()).map(MenuItem::getText).toList());
  }

  @Test
  void theKeysAreBoundOnlyInOwnContexts() throws Exception {
    IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
    Map<String, String> expected =
        Map.of(
            "F5",
            CommandIds.RUN_STUDY,
            "M1+CR",
            CommandIds.RUN_STUDY,
            "M3+PAGE_DOWN",
            CommandIds.NEXT_PAGE,
            "M3+PAGE_UP",
            CommandIds.PREVIOUS_PAGE,
            "M1+Y",
            IWorkbenchCommandConstants.EDIT_REDO,
            "M1+M2+Z",
            IWorkbenchCommandConstants.EDIT_REDO);
    for (Map.Entry<String, String> key : expected.entrySet()) {
      assertEquals(
          key.getValue(),
          keys.getPerfectMatch(KeySequence.getInstance(key.getKey()))
              .getParameterizedCommand()
              .getId());
    }
    Arrays.stream(
            Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.bindings"))
        .filter(key -> key.getContributor().getName().equals("org.sparehawk.ui"))
        .forEach(key -> assertTrue(key.getAttribute("contextId").startsWith("org.sparehawk.")));
  }

  @Test
  void aMenuItemIsEnabledWhereThePageOffersIt() throws IOException {
    assertFalse(item("Study", "New study").isEnabled());
    Session session = example("citation.fleet");
    session.showPage("Overview");
    assertFalse(item("Study", "Duplicate").isEnabled());
    int studies = session.model().getStudies().size();
    session.reveal(session.model().getStudies().get(0));
    choose(item("Study", "Duplicate"));
    assertEquals(studies + 1, session.model().getStudies().size());
  }

  @Test
  void undoAndRedoNameTheirStepAndWorkFromEveryView() throws Exception {
    Session session = example("mfd.fleet");
    String name = session.model().getName();
    session.editing().record("Rename R&D", model -> model.setName("Other"));
    for (String id :
        List.of(
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_OUTLINE,
            "org.sparehawk.ui.curves")) {
      IViewPart view = Models.page().showView(id);
      try {
        Ui.settle();
        assertEquals(view, Models.page().getActivePart());
        assertContains(item("Edit", "Undo").getText(), "Undo: Rename R&&D");
        choose(item("Edit", "Undo"));
        assertEquals(name, session.model().getName(), id);
        assertFalse(item("Edit", "Undo").isEnabled());
        choose(item("Edit", "Redo: Rename"));
        assertEquals("Other", session.model().getName(), id);
      } finally {
        // Hiding the Properties view would ask to save its editor.
        session.editing().saved();
        Models.page().hideView(view);
      }
    }
  }

  @Test
  void aRecentModelOpensFromTheMenuWhileItsFileIsThere() throws IOException {
    Path kept = example("mfd.fleet").file();
    Path gone = example("citation.fleet").file();
    Ui.settle();
    assertEquals(List.of(kept, gone), LastModels.toReopen());
    Files.delete(gone);
    assertEquals(List.of(kept), LastModels.toReopen());
    Models.page().closeAllEditors(false);
    choose(item(opened(opened(shell.getMenuBar(), "File"), "Recent"), "1 mfd.fleet"));
    Ui.waitFor("the model", () -> Models.active().isPresent());
    assertEquals(kept, Models.active().orElseThrow().file());
  }

  @Test
  void thePreferencesAct() throws Exception {
    Session session = example("mfd.fleet");
    session
        .editing()
        .record(
            "Spoil",
            model ->
                IntStream.range(0, 3)
                    .forEach(any -> model.getParts().add(FleetFactory.eINSTANCE.createPart())));
    Ui.waitFor("three problems", () -> markers() == 3);
    try {
      within(
          PreferenceDialog.class,
          () -> choose(item("File", "Preferences")),
          dialog -> {
            List<Text> fields =
                Ui.all(dialog, Text.class).stream()
                    .filter(text -> List.of("6", "200", "reports").contains(text.getText()))
                    .toList();
            fields.get(0).setText("0");
            fields.get(1).setText("2");
            fields.get(2).setText("signed");
            Ui.click(dialog, "Reopen the last");
            Ui.click(dialog, "Apply and Close");
          });
      assertEquals(List.of(), Models.recent());
      assertEquals(List.of(), LastModels.toReopen());
      assertEquals(folder.resolve("signed"), ReportWizard.folder(session));
      Ui.waitFor("two problems", () -> markers() == 2);
    } finally {
      Arrays.stream(Preference.values()).forEach(one -> Preference.store().setToDefault(one.key()));
    }
  }

  private static int markers() {
    try {
      return ResourcesPlugin.getWorkspace()
          .getRoot()
          .getProject("Sparehawk files")
          .findMarkers(null, true, IResource.DEPTH_INFINITE)
          .length;
    } catch (CoreException notMadeYet) {
      return 0;
    }
  }
}
