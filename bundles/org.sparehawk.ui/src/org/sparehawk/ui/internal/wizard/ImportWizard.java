package org.sparehawk.ui.internal.wizard;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.ImportProfiles;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** Brings tables into the open model, as one change that can be undone, or into a new one. */
@NonNullByDefault({})
public final class ImportWizard extends ModelWizard {
  private static final String NO_PROFILE = "(none)";

  private final PreviewPage preview = new PreviewPage(new Chosen());
  private Text files;
  private Combo profile;
  private Button intoOpen;
  private Text target;

  public ImportWizard() {
    super("Import tables");
    addPage(
        new FormPage(
            "Choose the tables",
            "CSV files or Excel workbooks. A table is recognised by its headers and its cells.") {
          @Override
          void fill(Composite box) {
            files = browsed(box, "&Tables", "", now -> browse());
            files.setMessage("Browse for one or more files");
            fillProfile(box);
            String name =
                session
                    .map(open -> Controls.literal(open.file().getFileName().toString()))
                    .orElse("the open model");
            intoOpen =
                option(
                    box,
                    SWT.RADIO,
                    "&Add to " + name + ": what it has is updated, and nothing is added twice",
                    session.isPresent());
            intoOpen.setEnabled(session.isPresent());
            option(box, SWT.RADIO, "Make a new &model", session.isEmpty());
            target =
                fileToWrite(
                    box,
                    "New model's f&ile",
                    Models.freeFile(Models.folder(), "model", ModelFile.EXTENSION));
            target.setEnabled(session.isEmpty());
            files.addListener(
                SWT.Modify,
                event ->
                    paths().stream()
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .ifPresent(first ->
                            target.setText(
                                Models.freeFile(
                                        first.getParent(), Models.stem(first), ModelFile.EXTENSION)
                                    .toString())));
          }

          @Override
          Optional<String> fault() {
            target.setEnabled(!intoOpen.getSelection());
            if (paths().isEmpty()) {
              return Optional.of("Choose at least one file.");
            }
            return paths().stream()
                .filter(file -> !Files.isRegularFile(file))
                .findFirst()
                .map(file -> "There is no file " + file + ".")
                .or(() ->
                    intoOpen.getSelection() ? Optional.empty() : newModelFault(target.getText()));
          }
        });
    addPage(preview);
  }

  public static void open() {
    new ImportWizard().show(1180, 500);
  }

  private void fillProfile(Composite box) {
    Controls.label(box, "&Profile");
    profile = Controls.wide(new Combo(box, SWT.DROP_DOWN));
    profile.setData(PropertyForm.LABEL, "Profile");
    listProfiles(NO_PROFILE);
    Controls.button(
        box,
        "Browse...",
        () -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
          dialog.setFilterExtensions(new String[] {"*.profile", "*"});
          dialog.setFilterNames(new String[] {"Import profiles", "All files"});
          Optional.ofNullable(dialog.open()).ifPresent(profile::setText);
        });
    Controls.label(box, "");
    FormPage.span(
        Controls.paragraph(box, "A profile holds the answers that you saved at an earlier import."),
        2);
  }

  private void listProfiles(String chosen) {
    profile.setItems(
        Stream.concat(Stream.of(NO_PROFILE), ImportProfiles.names().stream())
            .toArray(String[]::new));
    profile.setText(chosen);
  }

  private String browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setFilterExtensions(new String[] {"*.csv;*.xlsx;*.xlsm;*.xls;*.txt;*.tsv", "*"});
    dialog.setFilterNames(new String[] {"Tables", "All files"});
    if (dialog.open() == null) {
      return null;
    }
    return Arrays.stream(dialog.getFileNames())
        .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private List<Path> paths() {
    return Arrays.stream(files.getText().split(File.pathSeparator))
        .flatMap(text -> FormPage.path(text).stream())
        .toList();
  }

  private final class Chosen implements PreviewPage.Source {
    @Override
    public List<Path> paths() {
      return ImportWizard.this.paths();
    }

    @Override
    public String profile() {
      return profile.getText().equals(NO_PROFILE) ? "" : profile.getText().strip();
    }

    @Override
    public void profileSaved(String name) {
      listProfiles(name);
    }

    @Override
    public Work<ImportTrial> trial(ImportOptions options) {
      List<Path> chosen = paths();
      Optional<Session> into = session.filter(any -> intoOpen.getSelection());
      return progress ->
          ImportTrial.of(
              chosen,
              options.withProgress(progress::report),
              into.map(open -> EcoreUtil.copy(open.model())).orElseGet(ModelFile::create));
    }
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == preview && super.canFinish();
  }

  /** Then shows where the model has grown; corrections first, as they are easily missed. */
  private static void addTo(Session open, ImportTrial trial) {
    boolean newParts = trial.model().getParts().size() > open.model().getParts().size();
    List<Register> grown =
        Arrays.stream(Register.values())
            .filter(register -> register.size(trial.model()) > register.size(open.model()))
            .toList();
    open.editing().execute(open.editing().edit("Import").takeOver(open.model(), trial.model()));
    if (grown.contains(Register.CORRECTIONS)) {
      open.showRecords(Register.CORRECTIONS, Optional.empty());
    } else if (newParts) {
      open.showPage("Structure");
    } else if (!grown.isEmpty()) {
      open.showRecords(grown.get(0), Optional.empty());
    }
    open.tell(
        (trial.summary().isEmpty() ? "Imported, but " : "Imported ")
            + trial.changes()
            + (trial.questions().isEmpty()
                ? ""
                : ". What was assumed is listed under Assumptions on the History page")
            + ". Undo takes it back.");
  }

  @Override
  boolean finish() throws InputException {
    FleetModel imported = preview.trial().model();
    if (intoOpen.getSelection()) {
      addTo(session.orElseThrow(), preview.trial());
      return true;
    }
    Path file = FormPage.path(target.getText()).orElseThrow();
    Optional<Path> saved =
        Work.await(
            getContainer(),
            "Saving",
            progress -> {
              ModelFile.save(imported, file);
              return file;
            });
    saved.ifPresent(Models::open);
    return saved.isPresent();
  }
}
