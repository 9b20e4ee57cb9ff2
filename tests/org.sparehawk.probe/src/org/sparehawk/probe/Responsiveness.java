package org.sparehawk.probe;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.ui.internal.CommandIds;
import org.sparehawk.ui.internal.Insights;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;

/** Times the opening of a large model, and the longest wait for the UI thread during each task. */
final class Responsiveness {
  private static final int ROUNDS = 6;
  private static final String ONLY = System.getProperty("sparehawk.probe.tasks", ".*");

  private final Display display = Display.getCurrent();
  private final Shell shell = Models.shell();
  private final BlockWatch watch = new BlockWatch(display);

  void measure(Path model) {
    warmUp(Ui.open(Path.of(System.getProperty("sparehawk.probe.warmUp"))));
    long start = System.nanoTime();
    Session session = Ui.open(model);
    System.out.printf(
        Locale.ROOT,
        "| Open, until the tree shows | %.1f s |%n",
        (System.nanoTime() - start) / 1e9);
    Ui.waitFor("the roll-up", () -> session.insights() != Insights.NONE);
    System.out.printf(
        Locale.ROOT,
        "| Open, until checked and rolled up | %.1f s |%n",
        (System.nanoTime() - start) / 1e9);
    System.out.printf(
        "%n| While | Longest block (ms): median, worst | Until all is drawn (ms) |%n|---|---|---|%n");
    task(
        "only repainting the window, for comparison",
        round -> shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true));
    structure(session);
    tables(session);
    studies(session);
  }

  /** A small model first, as a user's first steps would load the editor's classes. */
  private void warmUp(Session small) {
    Ui.search(shell, "356");
    Ui.field(shell, Text.class, "Quantity").setText("2");
    Ui.settle();
    for (String page : List.of("Catalogue", "Studies")) {
      small.showPage(page);
      Ui.settle();
    }
    Ui.click(shell, "Run");
    Ui.settle();
    Models.page().closeAllEditors(false);
  }

  private void structure(Session session) {
    List<Part> parts = session.model().getParts();
    IntConsumer search =
        round -> Ui.search(shell, parts.get(99_999 - 9_973 * round).getPartNumber());
    task("searching", search);
    search.accept(ROUNDS);
    task("scrolling", round -> scroll(Ui.structure(shell).getSelection()[0].getParentItem()));
    task("typing a price", round -> Ui.field(shell, Text.class, "Price").setText("1" + round));
    task("typing a life", round -> Ui.field(shell, Text.class, "Life").setText("300" + round));
    task(
        "checking the model after a change",
        round -> {
          Ui.field(shell, Text.class, "Life").setText("400" + round);
          Ui.settle();
        });
    task(
        "renaming a part",
        round -> Ui.field(shell, Text.class, "Part number").setText("RENAMED-" + round));
    task(
        "moving a line",
        round -> Ui.menu(Ui.structure(shell), round % 2 == 0 ? "Move up" : "Move down"));
    task("undoing", round -> session.editing().undo());
    task("making a part redundant", round -> Ui.menu(Ui.structure(shell), "Make redundant"));
    Ui.tab(shell, "Block diagram");
    task(
        "drawing a block diagram",
        round -> {
          search.accept(round);
          Ui.settle();
        });
  }

  private void tables(Session session) {
    List<String> pages = List.of("Catalogue", "Stock", "Fleet", "Supply", "Overview", "Reports");
    task("opening a page for the first time", round -> Ui.navigate(shell, pages.get(round)));
    task("turning to a page again", round -> Ui.navigate(shell, pages.get(round)));
    session.showPage("Catalogue");
    Ui.settle();
    Table parts = Ui.table(shell, "Part number");
    task("selecting a part", round -> Ui.select(parts, round + 1));
    task(
        "sorting the catalogue",
        round -> parts.getColumn(round % 2).notifyListeners(SWT.Selection, new Event()));
    task(
        "filtering the catalogue",
        round ->
            Ui.find(shell, Text.class, text -> text.getMessage().startsWith("Filter"))
                .setText("P-" + round));
  }

  private void studies(Session session) {
    List<String> kinds = List.of("fit", "replace", "provision", "simulate", "stock", "reliability");
    task(
        "adding a study",
        round ->
            session.addStudy(Analyses.installed().find(kinds.get(round)).orElseThrow(), Map.of()));
    session.addStudy(Analyses.installed().find("reliability").orElseThrow(), Map.of());
    Ui.settle();
    task(
        "running a study, and showing its result",
        round -> {
          Ui.click(shell, "Run");
          Ui.settle();
        });
    task(
        "showing a result's tables, charts and diagram",
        round -> session.action(CommandIds.NEXT_PAGE).orElseThrow().run());
  }

  private void scroll(TreeItem parent) {
    for (int row = 0; row < parent.getItemCount(); row += 5) {
      parent.getParent().setTopItem(parent.getItem(row));
      Ui.pause(display, 30);
    }
  }

  private void task(String name, IntConsumer step) {
    if (!name.matches(ONLY)) {
      return;
    }
    long[] waits = new long[ROUNDS];
    long[] blocks = new long[ROUNDS];
    Ui.settle();
    watch.forgetProfile();
    for (int round = 0; round < ROUNDS; round++) {
      Ui.pause(display, 50);
      watch.takeMillis();
      watch.takeBlockMillis();
      step.accept(round);
      Ui.pause(display, 900);
      waits[round] = watch.takeMillis();
      blocks[round] = watch.takeBlockMillis();
    }
    Arrays.sort(waits);
    Arrays.sort(blocks);
    System.out.printf(
        "| %s | %s, %s | %s, %s |%n",
        name, blocks[ROUNDS / 2], blocks[ROUNDS - 1], waits[ROUNDS / 2], waits[ROUNDS - 1]);
    watch.printProfile();
  }
}
