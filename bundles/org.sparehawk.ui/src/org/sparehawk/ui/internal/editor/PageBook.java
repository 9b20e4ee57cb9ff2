package org.sparehawk.ui.internal.editor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.CommandIds;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.NavigatorEntry;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.study.StudiesPage;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Sashes;

/** The navigator, and beside it the page that is chosen there. Pages are made when first shown. */
final class PageBook {
  private final Session session;

  private final Navigator navigator;
  private final Composite stack;
  private final StackLayout top = new StackLayout();
  private final Map<ModelPage, Composite> holders = new EnumMap<>(ModelPage.class);
  private final Map<ModelPage, EditorPage> pages = new EnumMap<>(ModelPage.class);
  private final Map<String, IAction> actions;
  private final Background opener;
  private boolean clicked;
  private Optional<ModelPage> shown = Optional.empty();

  PageBook(Composite parent, Session session) {
    this.session = session;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    split.setSashWidth(3);
    navigator = new Navigator(split, session, this::focusPage);
    stack = new Composite(split, SWT.NONE);
    stack.setLayout(top);
    opener = new Background(stack, "Opening a page", false);
    Sashes.remember(split, "navigator", 17);
    actions =
        Map.of(
            CommandIds.NEXT_PAGE, Controls.action("Next page", () -> navigator.step(1)),
            CommandIds.PREVIOUS_PAGE, Controls.action("Previous page", () -> navigator.step(-1)),
            CommandIds.NEW_STUDY, Controls.action("&New study", Icons.ADD, this::newStudy),
            CommandIds.TOGGLE_NAVIGATOR, Controls.action("Navigator", navigator::toggle));
  }

  private void make(ModelPage page) {
    if (!pages.containsKey(page)) {
      Composite holder = Controls.box(stack, 1, 6);
      holder.setVisible(false);
      holders.put(page, holder);
      pages.put(page, page.make(holder, session));
    }
  }

  /** A new page is made in one turn and filled in the next, since each takes GTK a while. */
  private void open(ModelPage page) {
    if (pages.containsKey(page)) {
      turnTo(page).showStart();
      return;
    }
    clicked = false;
    make(page);
    holders.get(page).setBounds(stack.getClientArea());
    opener.soon(() -> {
      turnTo(page).showStart();
      if (clicked) {
        pages.get(page).focus();
      }
    });
  }

  private void focusPage() {
    clicked = opener.isBusy();
    if (!clicked) {
      active().ifPresent(EditorPage::focus);
    }
  }

  EditorPage turnTo(ModelPage wanted) {
    opener.cancel();
    if (!shown.equals(Optional.of(wanted))) {
      session.openEdits().leave();
      shown.ifPresent(left -> session.tell(""));
      Control focused = stack.getDisplay().getFocusControl();
      boolean hadFocus = focused != null && isInPage(focused);
      make(wanted);
      shown = Optional.of(wanted);
      top.topControl = holders.get(wanted);
      // The layout would do this too, but it may have been put off.
      holders.forEach((page, holder) -> holder.setVisible(page == wanted));
      stack.layout();
      pages.get(wanted).refresh();
      pages.get(wanted).activated();
      if (hadFocus) {
        focus();
      }
      list();
    }
    return pages.get(wanted);
  }

  private boolean isInPage(Control control) {
    return control == stack || control.getParent() instanceof Composite above && isInPage(above);
  }

  Optional<ModelPage> shown() {
    return shown;
  }

  Optional<EditorPage> active() {
    return shown.map(pages::get);
  }

  StudiesPage studies() {
    return (StudiesPage) turnTo(ModelPage.STUDIES);
  }

  private void newStudy() {
    studies().showGallery();
  }

  /** Brings the navigator up to date. */
  void list() {
    List<NavigatorEntry> entries = new ArrayList<>();
    for (ModelPage page : ModelPage.values()) {
      if (page != ModelPage.STUDIES) {
        entries.add(
            new NavigatorEntry(
                page, page.title(), page.icon(), () -> open(page), within(page, page)));
      }
    }
    entries.add(
        new NavigatorEntry(
            ModelPage.STUDIES, "New study...", Icons.ADD, this::newStudy, List.of()));
    for (Study study : session.model().getStudies()) {
      entries.add(
          new NavigatorEntry(
              study,
              StudiesPage.nameOf(study),
              Icons.STUDY,
              () -> studies().reveal(study),
              within(ModelPage.STUDIES, study)));
    }
    navigator.show(
        entries,
        active().flatMap(EditorPage::entryInView).orElse(shown.orElse(ModelPage.OVERVIEW)));
  }

  private List<NavigatorEntry> within(ModelPage page, Object key) {
    return pages.containsKey(page) ? pages.get(page).entriesWithin(key) : List.of();
  }

  void showInsights() {
    navigator.showProblems(session.insights().problems());
    active().ifPresent(EditorPage::refreshInsights);
  }

  Optional<IAction> action(String commandId) {
    return Stream.concat(active().map(EditorPage::actions).stream(), Stream.of(actions))
        .filter(all -> all.containsKey(commandId))
        .map(all -> all.get(commandId))
        .findFirst();
  }

  String helpTopic() {
    return active()
        .flatMap(EditorPage::helpTopic)
        .or(() -> shown.map(ModelPage::helpTopic))
        .orElse("workbench");
  }

  /** While the arrow keys go through the navigator, it keeps the focus. */
  void focus() {
    if (!navigator.hasFocus()) {
      active().ifPresent(EditorPage::focus);
    }
  }
}
