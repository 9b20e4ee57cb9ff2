package org.sparehawk.ui.internal.lifedata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Proposal;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;

/** What can be done with the sheet's fit. Each works it out anew, so none acts on an old one. */
final class FitActions {
  static final String REPLACE = "replace";

  /** An action on a fit. */
  @FunctionalInterface
  private interface Use {
    void of(SheetFit fit) throws InputException;
  }

  private final Session session;
  private final Supplier<DataSet> set;
  private final Supplier<Map<String, String>> settings;
  private final List<Button> buttons;

  FitActions(
      Composite parent,
      Session session,
      Supplier<DataSet> set,
      Supplier<Map<String, String>> settings) {
    this.session = session;
    this.set = set;
    this.settings = settings;
    Composite row = Controls.row(parent, 3);
    buttons =
        List.of(
            Controls.button(row, "Find the replacement &interval", () -> use(this::findInterval)),
            Controls.button(row, "&Adopt as life...", () -> use(this::adopt)),
            Controls.button(
                row,
                "Save as a st&udy",
                () -> use(fit -> session.addStudy(SheetFit.analysis(), fit.settings()))));
  }

  void enable(boolean enabled) {
    buttons.forEach(button -> button.setEnabled(enabled));
  }

  private void use(Use action) {
    if (!session.settle()) {
      return;
    }
    DataSet data = set.get();
    Map<String, String> chosen = settings.get();
    try {
      Optional<SheetFit> fit =
          Work.await(
              Work.busy(),
              "Fitting",
              progress ->
                  SheetFit.quick(
                      session.read(() -> SheetFit.smallModel(data), progress), chosen, progress));
      if (fit.isPresent()) {
        action.of(fit.get());
      }
    } catch (InputException e) {
      session.tell(SheetFit.worded(Work.describe(e)));
    }
  }

  /** The index of the group that is meant; empty if the user cancels, or it has no life. */
  private Optional<Integer> group(SheetFit fit) {
    List<String> names = fit.groups();
    int index = 0;
    if (names.size() > 1) {
      ElementListSelectionDialog dialog =
          new ElementListSelectionDialog(session.shell(), new LabelProvider());
      dialog.setTitle("Group");
      dialog.setMessage("Whose life is meant?");
      dialog.setHelpAvailable(false);
      dialog.setSize(40, 8);
      dialog.setElements(names.toArray());
      if (dialog.open() != Window.OK) {
        return Optional.empty();
      }
      index = names.indexOf(dialog.getFirstResult());
    }
    if (fit.cell("fits", index, "life").isEmpty()) {
      session.tell("These data give no life that can be used; the warnings say why.");
      return Optional.empty();
    }
    return Optional.of(index);
  }

  /** A study that fits the data itself follows them, and weighs the uncertainty of the shape. */
  private void findInterval(SheetFit fit) {
    Analysis replace = Analyses.installed().find(REPLACE).orElseThrow();

    boolean fitsAlike =
        fit.family() == Family.WEIBULL
            && Stream.of(FitChoices.METHOD, FitChoices.SHAPE)
                .noneMatch(fit.settings()::containsKey);
    if (fitsAlike) {
      Map<String, String> own = new LinkedHashMap<>(fit.settings());
      own.keySet().retainAll(List.of(SheetFit.DATA, FitChoices.BY, FitChoices.CONFIDENCE));
      own.put("from", "data");
      session.addStudy(replace, own);
    } else if (!set.get().unit().equals(DataSet.HOURS)) {
      session.tell(
          "A study takes a given life to be in hours. Ages in "
              + set.get().unit()
              + " need the Weibull fit by maximum likelihood, without a known shape.");
    } else {
      Optional<Object> life = group(fit).flatMap(index -> fit.cell("fits", index, "life"));
      if (life.isPresent()) {
        session.addStudy(replace, Map.of("life", life.get().toString()));
        session.tell("The study has the fitted life as it is, and does not follow the sheet.");
      }
    }
  }

  /** On the whole model, which knows the families of part numbers. */
  private void adopt(SheetFit fit) throws InputException {
    Optional<Integer> group = group(fit);
    Optional<String> part = group.flatMap(any -> PartPrompt.ask(session));
    if (part.isEmpty()) {
      return;
    }
    Map<String, String> more =
        Map.of(
            "part", part.get(), "group", fit.groups().get(group.orElseThrow()), "resamples", "0");
    Work.await(
            Work.busy(),
            "Fitting",
            progress -> SheetFit.run(session.validCopy(progress), fit.settings(), more, progress))
        .ifPresent(this::take);
  }

  private void take(Result result) {
    Optional<Proposal> proposal = result.proposal();
    if (proposal.isEmpty()) {
      session.tell(
          result.warnings().stream()
              .filter(warning -> warning.contains("adopted"))
              .map(SheetFit::worded)
              .findFirst()
              .orElse("This fit cannot be adopted."));
      return;
    }
    session.attempt(() ->
        session.tell(
            session.editing().record(proposal.get().action(), proposal.get().change())
                ? "Adopted. " + proposal.get().effect()
                : "The model has this already."));
  }
}
