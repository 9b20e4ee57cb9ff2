package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.sparehawk.probe.Ui;

/** The block diagram below the structure. */
class LiveDiagramTest extends WorkbenchCase {
  @Test
  void aGroupInColdStandbyCanNeedSeveralUnits() throws IOException {
    example("citation.fleet").showPage("Structure");
    Ui.search(shell, "500335-1");
    Ui.tool(shell, "Make redundant");
    Ui.tool(shell, "Make redundant");
    Ui.choose(Ui.field(shell, Combo.class, "Arrangement"), "cold standby");
    Ui.settle();
    assertTrue(Ui.field(shell, Text.class, "Units required").isEnabled());
    type("Units required", "2");
    Ui.settle();
    assertEquals("500335-1-R1 (2 of 3, standby)", Ui.structure(shell).getSelection()[0].getText());
    assertFalse(Ui.texts(shell).contains("no effect"));
  }

  @Test
  void itFillsThePageKeepsItsHoursAndSelectsRows() throws IOException {
    example("citation.fleet").showPage("Structure");
    Tree tree = Ui.structure(shell);
    Ui.tab(shell, "Block diagram");
    waitForText("no failure in");
    Text hours = Ui.field(shell, Text.class, "Reliability over");
    String first = hours.getText();
    assertFalse(first.isEmpty());
    Ui.search(shell, "500335-1");
    Ui.settle();
    assertEquals(first, hours.getText());
    hours.setText("soon");
    waitForText("Give the flight hours as a number");
    hours.setText("1,250");
    waitForText("no failure in 1,250");
    Ui.settle();

    Canvas canvas = Ui.find(tree.getParent(), Canvas.class, one -> one.isListening(SWT.KeyDown));
    int shared = canvas.getSize().y;
    Ui.tool(shell, "Fill the page");
    Ui.settle();
    assertTrue(canvas.getSize().y > shared * 3 / 2);
    Event left = new Event();
    left.keyCode = SWT.ARROW_LEFT;
    canvas.notifyListeners(SWT.KeyDown, left);
    Ui.settle();
    assertFalse(tree.getSelection()[0].getText().equals("500335-1"));
    Ui.tool(shell, "Fill the page");
    assertTrue(tree.isVisible());
  }
}
