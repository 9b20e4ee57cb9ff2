package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.CommandIds;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;

/** Pages, studies and results side by side. */
class NavigatorTest extends WorkbenchCase {
  private String selected() {
    return Ui.navigator(shell).getSelection()[0].getText();
  }

  private static void act(Session session, String command) {
    session.action(command).orElseThrow().run();
  }

  @Test
  void theNavigatorFollowsThePagesAndTheLastOneIsRemembered() throws IOException {
    Session session = example("mfd.fleet");
    assertEquals("Structure", selected());
    assertEquals("workbench#the-structure", session.helpTopic());
    act(session, CommandIds.NEXT_PAGE);
    Ui.waitFor("the next page", () -> selected().equals("Catalogue"));
    Ui.navigate(shell, "Stock");
    assertContains(Ui.texts(shell), "58 units worth 320,827");
    assertEquals(List.of(), Ui.all(shell, Chart.class), "no curves where none apply");
    assertTrue(session.action(CommandIds.RUN_STUDY).isEmpty());

    Models.page().closeAllEditors(false);
    Ui.open(session.file());
    assertEquals("Stock", selected());
  }

  /** The costs are those of the published study of this display. */
  @Test
  void aResultOpensWithItsFiguresAndTheNextRunIsComparedWithAPin() throws IOException {
    Session session = example("mfd.fleet");
    addStudy(session, "provision");
    String study = selected();
    type("Target availability", "99.6709%");
    run("131,884");
    Ui.settle();
    Label figure = Ui.find(shell, Label.class, label -> label.getText().matches("131,884 \\w+"));
    Chart curve = Ui.find(shell, Chart.class, any -> true);
    assertTrue(figure.toDisplay(0, 0).y < curve.toDisplay(0, 0).y);
    assertTrue(curve.getPlotArea().getSize().y > 150, "the curve has room");
    assertEquals(
        1,
        Ui.all(shell, Button.class).stream()
            .filter(one -> one.getText().startsWith("Adopt"))
            .count());

    act(session, CommandIds.PIN_RESULT);
    type("Target availability", "99.9%");
    Ui.click(shell, "Run");
    Ui.waitFor("the comparison", () -> selected().equals("Against Pin 1"));
    assertContains(Ui.texts(shell), "was 131,884");
    assertContains(Ui.texts(shell), "99.6709% → 99.9%");
    List<String> series =
        Arrays.stream(Ui.find(shell, Chart.class, any -> true).getSeriesSet().getSeries())
            .map(one -> one.getDescription())
            .toList();
    assertTrue(series.stream().anyMatch(name -> name.contains("Pin 1")), series.toString());
    assertTrue(series.stream().anyMatch(name -> name.contains("Now")), series.toString());

    Ui.navigate(shell, study, "Pin 1");
    assertContains(Ui.texts(shell), "131,884");
    act(session, CommandIds.DELETE_STUDY);
    assertEquals(study, selected());
    assertThrows(IllegalStateException.class, () -> Ui.navigate(shell, study, "Pin 1"));
  }

  @Test
  void aDuplicateIsComparedWithItsOriginalWhichIsRunForThat() throws IOException {
    Session session = example("mfd.fleet");
    String before = saved(session.model());
    session.addStudy(
        Analyses.installed().find("provision").orElseThrow(), Map.of("target", "99.6709%"));
    String original = selected();
    act(session, CommandIds.DUPLICATE_STUDY);
    assertEquals(original + " 2", selected());
    assertEquals("99.6709%", Ui.field(shell, Text.class, "Target availability").getText());
    type("Target availability", "99.9%");
    act(session, CommandIds.COMPARE);
    ToolBar tools =
        Ui.find(
            shell,
            ToolBar.class,
            bar ->
                bar.getMenu() != null
                    && bar.getItemCount() > 1
                    && bar.getItem(1).getText().contains("Compare"));
    Ui.menu(tools, "With " + original);
    tools.getMenu().setVisible(false);
    waitForText("was 131,884");

    IntStream.range(0, 3).forEach(step -> session.editing().undo());
    assertEquals(before, saved(session.model()));
    assertEquals("New study...", selected());
  }

  @Test
  void aSecondRunKeepsTheFirstAndAnImportKeepsBothAndTheOpenRows() throws IOException {
    Session session = example("citation.fleet");
    Ui.search(shell, "500335-1");
    Ui.structure(shell).getItem(0).getItem(0).setExpanded(false);
    addStudy(session, "reliability");
    String study = selected();
    run("");
    run("");
    Ui.click(
        preview(
            Files.writeString(folder.resolve("stock.csv"), "part_number,stock\n356,4\n"),
            "ready to import"),
        "Finish");
    Ui.navigate(shell, study, "Previous run");
    assertContains(Ui.texts(shell), "as they were then");

    session.showPage("Structure");
    Tree tree = Ui.structure(shell);
    assertEquals("500335-1", tree.getSelection()[0].getText());
    assertFalse(tree.getItem(0).getItem(0).getExpanded());
    assertTrue(tree.getItem(0).getItem(4).getExpanded());
  }

  @Test
  void aPartIsMadeRedundantInOneStep() throws IOException {
    Session session = example("citation.fleet");
    String before = saved(session.model());
    Ui.search(shell, "500335-1");
    type("Life", "exponential:mean=1000");
    act(session, CommandIds.MAKE_REDUNDANT);
    Tree tree = Ui.structure(shell);
    assertEquals("500335-1-R1 (1 of 2)", tree.getSelection()[0].getText());
    // Two exponential units in parallel last 1/2 + 1 times their mean.
    Ui.waitFor(
        "the mean life",
        () -> session.insights().meanLife(part(session, "500335-1-R1")).equals("1,500"));

    Ui.search(shell, "500335-1");
    act(session, CommandIds.MAKE_REDUNDANT);
    Ui.settle();
    assertEquals("500335-1-R1 (1 of 3)", tree.getSelection()[0].getText());
    IntStream.range(0, 3).forEach(step -> session.editing().undo());
    assertEquals(before, saved(session.model()));
  }
}
