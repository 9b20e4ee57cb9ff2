package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.probe.Ui;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.diagram.AssemblyDiagram;
import org.sparehawk.ui.internal.diagram.DiagramPane;

/** The diagram pane, in a window of its own. */
class DiagramPaneTest extends WorkbenchCase {
  private Shell window;
  private DiagramPane pane;

  private void open(Session session) {
    window = new Shell(shell, SWT.SHELL_TRIM);
    window.setLayout(new GridLayout());
    pane = new DiagramPane(window, session);
    window.setSize(850, 560);
    window.open();
  }

  private void show(Session session, Assembly item, double hours) {
    Diagram diagram =
        AssemblyDiagram.of(session, item, Optional.of(hours), Progress.NONE).diagram();
    pane.show(diagram);
    Ui.settle();
  }

  private Optional<Rectangle> block(String start) {
    return pane.blocks().stream()
        .filter(one -> one.getKey().startsWith(start))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private void key(int code) {
    Event event = new Event();
    event.keyCode = code;
    event.character = code < 128 ? (char) code : 0;
    pane.control().notifyListeners(SWT.KeyDown, event);
    Ui.settle();
  }

  private void mouse(Rectangle block, int inset, int... types) {
    for (int type : types) {
      Event event = new Event();
      event.x = block.x + inset;
      event.y = block.y + inset;
      event.button = 1;
      event.count = 1;
      pane.control().notifyListeners(type, event);
    }
    Ui.settle();
  }

  @Test
  void foldsZoomsSelectsAndExports() throws IOException {
    Session session = example("citation.fleet");
    Assembly type = session.model().getAircraftTypes().getFirst();
    open(session);
    List<String> heard = new ArrayList<>();
    pane.onSelect(heard::add);
    show(session, type, 500);
    assertContains(Ui.texts(window), "500 flight hours");

    key(SWT.HOME);
    key(SWT.ARROW_DOWN);
    key(SWT.ARROW_RIGHT);
    key(SWT.BS);
    assertEquals(List.of("Citation 560XL", "COMP-1", "Q4559X", "COMP-1"), heard);
    key(' ');
    assertFalse(block("Q4559X").isPresent());
    int width = block("COMP-1").orElseThrow().width;
    mouse(block("COMP-1").orElseThrow(), 30, SWT.MouseWheel);
    int zoomed = block("COMP-1").orElseThrow().width;
    assertTrue(zoomed > width);

    show(session, type, 100);
    assertContains(Ui.texts(window), "100 flight hours");
    assertFalse(block("Q4559X").isPresent());
    assertEquals(zoomed, block("COMP-1").orElseThrow().width);
    pane.select("Q4559X");
    Ui.settle();
    assertTrue(block("Q4559X").isPresent());
    assertEquals(4, heard.size());

    key('0');
    Rectangle seen = pane.control().getClientArea();
    pane.blocks().forEach(one -> assertEquals(one.getValue(), seen.intersection(one.getValue())));
    mouse(block("COMP-2").orElseThrow(), 8, SWT.MouseDown, SWT.MouseUp);
    assertFalse(block("WA7079B").isPresent());

    Path svg = folder.resolve("diagram.svg");
    Path png = folder.resolve("diagram.png");
    for (Path file : List.of(svg, png)) {
      pane.export(file);
      Ui.waitFor("the picture", () -> Files.exists(file));
    }
    assertContains(Files.readString(svg), ">Q4559X<");
    assertFalse(Files.readString(svg).contains("WA7079B"));
    assertTrue(new ImageData(png.toString()).width > 1000);

    session.showPage("Overview");
    mouse(block("304634-2").orElseThrow(), 25, SWT.MouseDown, SWT.MouseUp, SWT.MouseDoubleClick);
    assertContains(Ui.structure(shell).getSelection()[0].getText(), "304634-2");
  }

  @Test
  void aPairIsDrawnBeforeItHasALifeAndWhileItHasErrors() throws IOException {
    Session session = example("citation.fleet");
    open(session);
    Part pump = FleetFactory.eINSTANCE.createPart();
    pump.setPartNumber("PUMP");
    pump.setArrangement(Arrangement.PARALLEL);
    Part system = FleetFactory.eINSTANCE.createPart();
    system.setPartNumber("FUEL");
    system.getLines().add(line(pump, 2));

    show(session, system, 100);
    assertEquals(
        List.of("FUEL", "PUMP\n2 in parallel", "PUMP\nNo life given", "PUMP\nNo life given"),
        pane.blocks().stream().map(Map.Entry::getKey).toList());

    pump.setMtburHours(1000.0);
    show(session, system, 100);
    // 1 - (1 - exp(-0.1))^2
    assertTrue(block("FUEL\nR = 99.09%").isPresent());

    system.getLines().add(line(system, 1));
    system.getLines().add(FleetFactory.eINSTANCE.createBomLine());
    show(session, system, 100);
    assertContains(Ui.texts(window), "No reliability can be given");
    assertTrue(block("PUMP\n2 in parallel").isPresent());

    pane.say("Select an assembly.");
    assertFalse(pane.control().isVisible());
  }

  private static BomLine line(Part part, int quantity) {
    BomLine line = FleetFactory.eINSTANCE.createBomLine();
    line.setPart(part);
    line.setQuantity(quantity);
    return line;
  }
}
