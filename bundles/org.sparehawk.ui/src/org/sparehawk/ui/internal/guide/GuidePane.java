package org.sparehawk.ui.internal.guide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.sparehawk.ui.internal.widgets.Controls;

/** The manual's contents beside one of its pages. It needs no web browser. */
public final class GuidePane {
  private record Visit(String topic, int topPixel) {}

  private final Tree contents;
  private final MarkdownText text;
  private final Button back;
  private final Deque<Visit> history = new ArrayDeque<>();
  private final Map<String, TreeItem> items = new HashMap<>();
  private String topic = "";

  public GuidePane(Composite parent) {
    SashForm split = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = Controls.box(split, 1, 4);
    back = Controls.button(left, "&Back", this::back);
    back.setToolTipText("Backspace");
    back.setEnabled(false);
    contents = Controls.fill(new Tree(left, SWT.SINGLE | SWT.V_SCROLL));
    Manual.pages().forEach(this::list);
    contents.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof String chosen) {
            go(chosen);
          }
        });
    text = new MarkdownText(split, this::follow);
    for (Control control : List.of(contents, text.widget())) {
      control.addListener(
          SWT.KeyDown,
          event -> {
            if (event.keyCode == SWT.BS) {
              back();
            }
          });
    }
    split.setWeights(27, 73);
  }

  private void list(String page) {
    TreeItem top = new TreeItem(contents, SWT.NONE);
    top.setText(page);
    top.setData(page);
    items.put(page, top);
    for (Manual.Section section : Manual.sections(page)) {
      TreeItem item = section.level() == 1 ? top : new TreeItem(top, SWT.NONE);
      item.setText((section.level() > 2 ? "    " : "") + section.title());
      item.setData(section.topic());
      items.put(section.topic(), item);
    }
  }

  /** A topic that the manual lacks gives the top of its page, or else of the first page. */
  public void go(String wanted) {
    String found =
        Stream.of(wanted, Manual.pageOf(wanted))
            .filter(items::containsKey)
            .findFirst()
            .orElse(Help.START);
    if (!topic.isEmpty() && !topic.equals(found)) {
      history.push(new Visit(topic, text.widget().getTopPixel()));
    }
    show(found);
  }

  private void follow(String link) {
    Manual.target(Manual.pageOf(topic), link).ifPresentOrElse(this::go, () -> Program.launch(link));
  }

  private void back() {
    if (!history.isEmpty()) {
      Visit visit = history.pop();
      show(visit.topic());
      text.widget().setTopPixel(visit.topPixel());
    }
  }

  private void show(String next) {
    String page = Manual.pageOf(next);
    if (!page.equals(Manual.pageOf(topic))) {
      text.show(page);
    }
    topic = next;
    text.scrollToHeading(
        Manual.sections(page).stream().map(Manual.Section::topic).toList().indexOf(next));
    if (items.containsKey(next)) {
      contents.setSelection(items.get(next));
    }
    back.setEnabled(!history.isEmpty());
  }

  public void focus() {
    text.widget().setFocus();
  }
}
