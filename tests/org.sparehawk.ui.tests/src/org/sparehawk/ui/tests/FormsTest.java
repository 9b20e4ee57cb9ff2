package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.StudySetting;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.LifeDialog;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** Forms: what they fold, offer and refuse, and their editors of lives and scenarios. */
class FormsTest extends WorkbenchCase {
  private static void press(Control control, int key) {
    Event event = new Event();
    event.keyCode = key;
    event.character = key < 128 ? (char) key : 0;
    control.notifyListeners(SWT.KeyDown, event);
  }

  private static void keyIn(Text field, String text) {
    press(field, text.charAt(text.length() - 1));
    field.setText(text);
    field.notifyListeners(SWT.KeyUp, new Event());
  }

  private boolean shows(String label) {
    return Ui.all(shell, Control.class).stream()
        .anyMatch(control -> label.equals(control.getData(PropertyForm.LABEL)));
  }

  private Runnable pressing(String label) {
    Button button = Ui.field(shell, Button.class, label);
    return () -> button.notifyListeners(SWT.Selection, new Event());
  }

  private static Map<String, String> lastStudy(Session session) {
    return session.model().getStudies().getLast().getSettings().stream()
        .collect(Collectors.toMap(StudySetting::getName, StudySetting::getValue));
  }

  private void study(Session session, String analysis, Map<String, String> settings) {
    session.addStudy(Analyses.installed().find(analysis).orElseThrow(), settings);
    Ui.settle();
  }

  @Test
  void aPartsFormFoldsDisablesOffersAndWaitsForAWholeNumber() throws IOException {
    Session session = example("network.fleet");
    Ui.search(shell, "BR-500");
    Text price = Ui.field(shell, Text.class, "Price");
    assertFalse(shows("Superseded by"));
    for (String unfinished : List.of("13,", "13,0", "13,00")) {
      keyIn(price, unfinished);
      Ui.settle();
      assertFalse(Ui.texts(shell).contains("Not applied"), unfinished);
    }
    keyIn(price, "13,000.00");
    assertEquals(13_000, part(session, "BR-500").getUnitCost().doubleValue());
    keyIn(price, "1,5");
    price.notifyListeners(SWT.FocusOut, new Event());
    waitForText("For decimals write 1.5");
    assertEquals("1,5", price.getText());
    price.setText("900");

    Text successor = Ui.field(shell, Text.class, "Superseded by");
    keyIn(successor, "coffee");
    Ui.waitFor("the list", () -> Arrays.stream(shell.getShells()).anyMatch(Control::getVisible));
    Table list = Ui.all(shell.getShells()[0], Table.class).getFirst();
    assertEquals(1, list.getItemCount());
    press(successor, SWT.ARROW_DOWN);
    press(successor, SWT.CR);
    assertSame(part(session, "CM-700"), part(session, "BR-500").getSupersededBy());
    assertTrue(list.isDisposed());

    Ui.search(shell, "SG-100");
    assertSame(price, Ui.field(shell, Text.class, "Price"));
    assertFalse(Ui.field(shell, Text.class, "Units required").isEnabled());
    Ui.choose(Ui.field(shell, Combo.class, "Arrangement"), "k out of n");
    assertTrue(Ui.field(shell, Text.class, "Units required").isEnabled());
  }

  @Test
  void aPlainLifeSaysThatItIsRayleighAndTheEditorMakesItExponential() throws IOException {
    Session session = example("network.fleet");
    Ui.search(shell, "BR-500");
    type("Life", "3000");
    assertContains(Ui.texts(shell), "Rayleigh with mean 3000 FH");
    within(
        LifeDialog.class,
        pressing("Life"),
        dialog -> {
          Ui.choose(Ui.field(dialog, Combo.class, "Distribution"), "Exponential (MTBF)");
          // B10 = -3000 ln 0.9.
          assertContains(Ui.texts(dialog), "316 FH");
          Ui.field(dialog, Text.class, "MTBF").setText("-1");
          assertFalse(Ui.button(dialog, "OK").isEnabled());
          Ui.field(dialog, Text.class, "MTBF").setText("2,500");
          Ui.click(dialog, "OK");
        });
    Part brake = part(session, "BR-500");
    assertEquals("exponential:mean=2500", LifeText.format(brake.getLife()));
    session.editing().undo();
    assertEquals("rayleigh:mean=3000", LifeText.format(brake.getLife()));
  }

  @Test
  void aStudyLeadsWithWhatMattersAndSavesWhatTheCommandLineTakes() throws IOException {
    Session session = example("network.fleet");
    study(session, "replace", Map.of());
    String cost = "Cost of a replacement after a failure";
    assertContains(Ui.texts(shell), cost + " (USD)\u00a0*");
    Link more = Ui.find(shell, Link.class, link -> link.getText().contains("More settings"));
    assertEquals(true, more.getData(PropertyForm.FOLDED));
    type(cost, "0");
    assertContains(Ui.texts(shell), "“" + cost + "” must be above 0, not 0");
    type(cost, "13,000.00 USD");
    type("Item", "BR-050");
    assertContains(Ui.texts(shell), "the nearest is BR-500");
    type("Item", "");
    type("Life", "MTBF 1,500");
    assertEquals(
        Map.of("failure-cost", "13000.00", "life", "exponential:mean=1500"), lastStudy(session));
  }

  @Test
  void aSettingThatCannotApplyIsDisabledUnlessItHasAValueToClear() throws IOException {
    Session session = example("network.fleet");
    study(session, "simulate", Map.of("daily-sorties", "3", "threads", "1"));
    assertTrue(shows("Most sorties of an aircraft in a day"));
    assertContains(Ui.texts(shell), "This has no effect.");
    assertContains(
        Ui.find(shell, Link.class, link -> link.getText().contains("More settings")).getText(),
        "1 set");
    type("Most sorties of an aircraft in a day", "");
    assertEquals(Map.of("threads", "1"), lastStudy(session));
    Ui.find(shell, Text.class, text -> text.getMessage().equals("Find a setting"))
        .setText("line check");
    assertFalse(shows("Replications"));
    assertFalse(Ui.field(shell, Text.class, "Line check before a sortie").isEnabled());
  }

  @Test
  void scenariosAndGridsAreEditedAsTables() throws IOException {
    Session session = example("network.fleet");
    study(session, "simulate", Map.of("scenarios", "More: spares=+1, waves=0,3"));
    within(
        Dialog.class,
        pressing("Scenarios"),
        dialog -> {
          assertEquals("0, 3", Ui.field(dialog, Text.class, "Sortie waves 1").getText());
          Ui.click(dialog, "Add a scenario");
          vary(dialog, "Cannibalise");
          Ui.choose(Ui.field(dialog, Combo.class, "Cannibalise 2"), "yes");
          Ui.field(dialog, Text.class, "Name 2").setText("more");
          assertFalse(Ui.button(dialog, "OK").isEnabled());
          Ui.field(dialog, Text.class, "Name 2").setText("Robbing");
          Ui.click(dialog, "OK");
        });
    within(
        Dialog.class,
        pressing("Grid"),
        dialog -> {
          List.of("Cannibalise", "Spares at each site").forEach(label -> vary(dialog, label));
          Ui.field(dialog, Text.class, "Spares at each site 1").setText("0..2; 1,000");
          Ui.click(dialog, "OK");
        });
    assertEquals(
        Map.of(
            "scenarios", "More: spares=+1, waves=0,3; Robbing: cannibalise=yes",
            "grid", "cannibalise=no,yes; spares=0..2,1000"),
        lastStudy(session));
  }

  private static void vary(Control dialog, String label) {
    Ui.choose(Ui.field(dialog, Combo.class, "Setting"), label);
    Ui.click(dialog, "Vary it");
  }
}
