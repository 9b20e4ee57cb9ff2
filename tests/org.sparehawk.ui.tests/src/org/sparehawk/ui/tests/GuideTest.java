package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.guide.Help;
import org.sparehawk.ui.internal.guide.Manual;
import org.sparehawk.ui.internal.product.GuideEditor;
import org.sparehawk.ui.internal.wizard.ImportWizard;

/** F1, and the guide that it opens. */
class GuideTest extends WorkbenchCase {
  private static StyledText text(Shell window) {
    return Ui.find(window, StyledText.class, any -> true);
  }

  private static String topLine(Shell window) {
    StyledText text = text(window);
    return text.getLine(text.getLineIndex(text.getTopMargin() + 8));
  }

  private static void press(Control control, int key) {
    Event event = new Event();
    event.keyCode = key;
    event.character = (char) key;
    control.notifyListeners(SWT.KeyDown, event);
  }

  @Test
  void helpOpensAtTheHeadingOfThePageInView() throws IOException {
    example("mfd.fleet").showPage("Dashboard");
    command("org.sparehawk.ui.helpInView");
    Ui.settle();
    StyledText text = text(shell);
    assertEquals("The dashboard", text.getLine(text.getLineAtOffset(text.getCaretOffset())));
    int y = text.getLocationAtOffset(text.getCaretOffset()).y;
    assertTrue(text.getTopIndex() > 0 && y >= 0 && y < text.getSize().y);
    assertTrue(Arrays.stream(text.getStyleRanges()).anyMatch(style -> style.data instanceof Image));
  }

  @Test
  void aLinkLeadsToItsHeadingAndBackReturns() {
    GuideEditor.open("installing#into-eclipse");
    Ui.settle();
    StyledText text = text(shell);
    text.setCaretOffset(text.getText().indexOf("its menu and keys"));
    int before = text.getTopPixel();
    press(text, SWT.CR);
    assertEquals("In an Eclipse IDE", text.getLine(text.getLineAtOffset(text.getCaretOffset())));
    Ui.click(shell, "Back");
    assertContains(text.getText(), "its menu and keys");
    assertEquals(before, text.getTopPixel());
    GuideEditor.open("no-such-page#at-all");
    assertEquals("The workbench", topLine(shell));
  }

  @Test
  void aWizardGetsTheGuideInAWindowOfItsOwn() {
    Shell wizard = wizard(new ImportWizard());
    press(Ui.field(wizard, Text.class, "Tables"), SWT.F1);
    Ui.settle();
    Shell guide =
        Arrays.stream(wizard.getShells()).filter(Shell::isVisible).findFirst().orElseThrow();
    assertEquals("Importing", topLine(guide));
    wizard.close();
  }

  @Test
  void everyPageAndEveryStudyHasItsHeading() throws IOException {
    Set<String> topics = new HashSet<>();
    Manual.pages()
        .forEach(page -> Manual.sections(page).forEach(section -> topics.add(section.topic())));
    Session session = example("mfd.fleet");
    for (TreeItem row : Ui.navigator(shell).getItems()) {
      Ui.navigate(shell, row.getText());
      assertTrue(topics.contains(session.helpTopic()), session.helpTopic());
    }
    for (Analysis analysis : Analyses.installed().all()) {
      session.addStudy(analysis, Map.of());
      // A contributed analysis has no page in our manual.
      assertEquals(
          analysis.id().equals("dear-parts"), session.helpTopic().equals("workbench#studies"));
      assertTrue(topics.contains(session.helpTopic()), session.helpTopic());
    }
  }

  @Test
  void theWorkbenchsPagesComeFirstAndItsFixedTopicsExist() throws Exception {
    List<String> pages = Manual.pages();
    assertEquals("workbench", pages.get(0));
    assertTrue(
        pages.stream()
            .dropWhile(page -> page.startsWith("workbench"))
            .noneMatch(page -> page.startsWith("workbench")));
    Set<String> topics = new HashSet<>(pages);
    pages.forEach(page -> Manual.sections(page).forEach(section -> topics.add(section.topic())));
    for (Field topic : Help.class.getFields()) {
      assertTrue(topics.contains(topic.get(null)), topic.getName());
    }
  }
}
