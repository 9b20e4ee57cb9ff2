package org.sparehawk.ui.internal.product;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.model.InputException;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Work;

/** The manual, from the copy of the docs in this bundle. It needs no web browser. */
@NonNullByDefault({})
public final class GuideEditor extends PageEditor {
  private static final List<String> FIRST = List.of("workbench", "tutorial", "input-tables");
  private static final List<String> LAST =
      List.of(
          "methods",
          "reports",
          "commands",
          "installing",
          "validation",
          "performance",
          "architecture",
          "third-party");

  /** The pages on the analyses stand between those that everyone needs and those for look-up. */
  private static final List<String> PAGES =
      Models.resources("docs", ".md").stream()
          .sorted(
              Comparator.comparingInt(page ->
                  FIRST.contains(page)
                      ? FIRST.indexOf(page) - FIRST.size()
                      : LAST.indexOf(page) + 1))
          .toList();

  private org.eclipse.swt.widgets.List contents;
  private StyledText text;

  public static void open() {
    open("org.sparehawk.ui.guide", "User guide");
  }

  @Override
  public void createPartControl(Composite parent) {
    SashForm split = new SashForm(parent, SWT.HORIZONTAL);
    contents = new org.eclipse.swt.widgets.List(split, SWT.SINGLE | SWT.V_SCROLL);
    PAGES.forEach(
        page -> contents.add(source(page).lines().findFirst().orElse(page).replace("# ", "")));
    contents.addListener(SWT.Selection, event -> show(contents.getSelectionIndex()));
    text = new StyledText(split, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(24, 16, 24, 16);
    text.setLineSpacing(3);
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          StyleRange style =
              offset >= 0 && offset < text.getCharCount()
                  ? text.getStyleRangeAtOffset(offset)
                  : null;
          if (style != null && style.data instanceof String target) {
            show(PAGES.indexOf(target.replaceFirst("\\.md.*", "")));
          }
        });
    split.setWeights(22, 78);
    show(0);
  }

  private static String source(String page) {
    try {
      return new String(Models.resource("docs/" + page + ".md"), StandardCharsets.UTF_8);
    } catch (InputException e) {
      return Work.describe(e);
    }
  }

  private void show(int page) {
    if (page >= 0) {
      contents.select(page);
      new MarkdownText(text).show(source(PAGES.get(page)));
    }
  }

  @Override
  public void setFocus() {
    contents.setFocus();
  }
}
