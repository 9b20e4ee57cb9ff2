package org.sparehawk.ui.internal.lifedata;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.internal.Offers;
import org.sparehawk.model.edit.internal.Suggestion;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;

/** Asks for a part of the model, or for the number of a new one. */
@NonNullByDefault({})
public final class PartPrompt extends Dialog {
  private static final int MOST_LISTED = 200;

  /** What suits a text: the parts to list, and whether it is the number of one. */
  private record Matches(String typed, List<Suggestion> listed, boolean known) {}

  private final Session session;
  private Text number;
  private org.eclipse.swt.widgets.List parts;
  private Label verdict;
  private Background search;
  private Matches matches = new Matches("", List.of(), false);
  private String chosen = "";

  private PartPrompt(Session session) {
    super(session.shell());
    this.session = session;
  }

  /** The part number; empty if the user cancels. */
  static Optional<String> ask(Session session) {
    PartPrompt dialog = new PartPrompt(session);
    return dialog.open() == OK ? Optional.of(dialog.chosen) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Adopt as life");
    Composite box = Controls.box(parent, 1, 10);
    GridDataFactory.fillDefaults().grab(true, true).hint(460, 300).applyTo(box);
    Controls.label(box, "&Part number: pick one, or type that of a new part");
    number = Controls.wide(new Text(box, SWT.BORDER));
    parts = Controls.fill(new org.eclipse.swt.widgets.List(box, SWT.BORDER | SWT.V_SCROLL));
    verdict = Controls.wide(Controls.label(box, ""));
    search = new Background(box, "Finding parts", false);
    number.addListener(SWT.Modify, event -> find());
    number.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN && parts.getItemCount() > 0) {
            event.doit = false;
            parts.setFocus();
            parts.setSelection(0);
            choose();
          }
        });
    parts.addListener(SWT.Selection, event -> choose());
    parts.addListener(
        SWT.DefaultSelection,
        event -> {
          if (!chosen.isEmpty()) {
            okPressed();
          }
        });
    return box;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Adopt", true);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    find();
  }

  private void find() {
    String typed = number.getText().replaceAll("\\p{Cc}", " ").strip();
    getButton(OK).setEnabled(false);
    search.start(0, progress -> session.read(() -> matching(typed), progress), this::show);
  }

  private Matches matching(String typed) {
    List<Suggestion> all =
        Offers.parts(session.model(), any -> true).stream()
            .map(offer -> new Suggestion(offer.text(), offer.description()))
            .toList();
    return new Matches(
        typed,
        Suggestion.matching(all, typed).stream().limit(MOST_LISTED).toList(),
        Uses.part(session.model(), typed).isPresent());
  }

  private void show(Matches found) {
    matches = found;
    parts.setItems(
        found.listed().stream()
            .map(one -> (one.text() + "   " + one.description()).strip())
            .toArray(String[]::new));
    // A slip of the keys is to end at the nearest part, and not in a new one.
    if (!found.typed().isEmpty() && !found.listed().isEmpty()) {
      parts.setSelection(0);
      if (!found.known()) {
        parts.add("A new part, " + found.typed());
      }
    }
    choose();
  }

  private void choose() {
    int index = parts.getSelectionIndex();
    boolean listed = index >= 0 && index < matches.listed().size();
    chosen = listed ? matches.listed().get(index).text() : matches.typed();
    verdict.setText(
        Controls.literal(
            chosen.isEmpty()
                ? ""
                : listed || matches.known()
                    ? "The fit becomes the life of " + chosen + "."
                    : chosen + " is added to the model, with the fit as its life."));
    getButton(OK).setEnabled(!chosen.isEmpty());
  }
}
