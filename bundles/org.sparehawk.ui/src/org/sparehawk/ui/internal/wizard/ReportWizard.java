package org.sparehawk.ui.internal.wizard;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.DocumentControl;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Paper;
import org.sparehawk.report.InputDigest;
import org.sparehawk.report.ReportFormat;
import org.sparehawk.report.Reports;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Preference;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.SaveDialog;

/** Generates the open model's reports, and opens them. */
@NonNullByDefault({})
public final class ReportWizard extends ModelWizard {
  private static final Map<Path, Path> FOLDERS = new HashMap<>();

  private final Map<String, Button> types = new LinkedHashMap<>();
  private final Map<ReportFormat, Button> formats = new LinkedHashMap<>();
  private Combo paper;
  private Text logo;
  private Text template;
  private Button approved;
  private Text folder;
  private Button launch;

  public ReportWizard() {
    super("Generate reports");
    addPage(
        new FormPage(
            "Generate reports",
            "The model is saved first, so that the report's checksum is that of its file.") {
          @Override
          void fill(Composite box) {
            chooseReports(this, box);
            chooseLook(this, box);
            folder =
                browsed(
                    box,
                    "F&older",
                    session.map(ReportWizard::folder).orElse(Models.folder()).toString(),
                    now -> new DirectoryDialog(getShell()).open());
            approved =
                option(box, SWT.CHECK, "This issue is appro&ved: leave the draft mark off", false);
            launch = option(box, SWT.CHECK, "Open &when done", Preference.OPEN_REPORTS.isOn());
          }

          @Override
          Optional<String> fault() {
            if (session.isEmpty()) {
              return Optional.of("Open a model first.");
            }
            for (Text file : List.of(logo, template)) {
              if (!file.getText().isBlank()
                  && path(file.getText()).filter(Files::isRegularFile).isEmpty()) {
                return Optional.of("There is no file " + file.getText() + ".");
              }
            }
            boolean complete =
                !chosen(types).isEmpty()
                    && !chosen(formats).isEmpty()
                    && path(folder.getText()).isPresent();
            return complete
                ? Optional.empty()
                : Optional.of("Choose a report, a format and a folder.");
          }
        });
  }

  private void chooseReports(FormPage page, Composite box) {
    Controls.label(box, "Reports");
    Composite row = FormPage.span(Controls.row(box, 3), 2);
    types.put("", FormPage.span(Controls.check(row, "&All that have data", true), 3));
    Reports.TYPES.forEach(type -> types.put(type, Controls.check(row, subject(type), false)));
    types.forEach((type, chosen) ->
        chosen.addListener(
            SWT.Selection,
            event ->
                types.forEach((other, button) -> {
                  if (type.isEmpty() != other.isEmpty()) {
                    button.setSelection(false);
                  }
                })));
    Controls.label(box, "Formats");
    Composite second = FormPage.span(Controls.row(box, 4), 2);
    for (ReportFormat format : ReportFormat.values()) {
      formats.put(format, Controls.check(second, format.name(), format == ReportFormat.PDF));
    }
    Stream.concat(types.values().stream(), formats.values().stream())
        .forEach(button -> button.addListener(SWT.Selection, event -> page.check()));
  }

  private void chooseLook(FormPage page, Composite box) {
    Optional<DocumentControl> control = session.map(open -> open.model().getDocumentControl());
    paper = FormPage.span(FormPage.combo(box, "&Paper", List.of("A4", "Letter"), () -> {}), 2);
    paper.select(control.map(DocumentControl::getPaper).orElse(Paper.A4).getValue());
    logo = page.fileToRead(box, "&Logo", "*.png;*.jpg;*.jpeg");
    logo.setMessage(
        control.map(DocumentControl::getLogo).map(name -> "the model's: " + name).orElse("none"));
    template = page.fileToRead(box, "&Template", "*.rptdesign");
    template.setMessage(
        "Sparehawk's own. A template can run scripts: use only one that you trust.");
  }

  /** The choices are read now, and applied later on another thread. */
  private Consumer<Reports> look() {
    Optional<Paper> size =
        Optional.of(Paper.get(paper.getSelectionIndex()))
            .filter(
                chosen -> chosen != session.orElseThrow().model().getDocumentControl().getPaper());
    Optional<Path> picture = FormPage.path(logo.getText());
    Optional<Path> design = FormPage.path(template.getText());
    boolean isApproved = approved.getSelection();
    return reports -> {
      size.ifPresent(reports::paper);
      picture.ifPresent(reports::logo);
      design.ifPresent(reports::template);
      reports.approved(isApproved);
    };
  }

  public static void open() {
    new ReportWizard().show(760, 310);
  }

  /** What a type of report is about. */
  public static String subject(String type) {
    return switch (type) {
      case "life" -> "Life analysis";
      case "programme" -> "Reliability programme";
      case "maintenance" -> "Maintenance programme";
      case "availability" -> "Fleet availability";
      default -> type.substring(0, 1).toUpperCase(Locale.ROOT) + type.substring(1);
    };
  }

  /** Where this model's reports last went. */
  public static Path folder(Session session) {
    return FOLDERS.getOrDefault(
        session.file(), session.file().resolveSibling(Preference.REPORT_FOLDER.text()));
  }

  private static <T> List<T> chosen(Map<T, Button> boxes) {
    return boxes.entrySet().stream()
        .filter(box -> box.getValue().getSelection())
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  boolean finish() throws InputException {
    Session open = session.orElseThrow();
    Path out = FormPage.path(folder.getText()).orElseThrow();
    String stem = Models.stem(open.file());
    List<String> wanted = chosen(types).stream().filter(type -> !type.isEmpty()).toList();
    List<ReportFormat> as = chosen(formats);
    List<Path> files =
        (wanted.isEmpty() ? Reports.TYPES : wanted)
            .stream()
                .flatMap(type -> as.stream().map(format -> Reports.file(out, stem, type, format)))
                .toList();
    if (!SaveDialog.mayWrite(getShell(), files) || !open.ensureSaved()) {
      return false;
    }
    Consumer<Reports> look = look();
    Optional<Reports.Output> output =
        Work.await(
            getContainer(),
            "Generating reports",
            progress -> {
              Reports reports = fromFile(open.file()).modelFolder(open.file().getParent());
              look.accept(reports);
              return reports.types(wanted).formats(as).write(out, stem, progress);
            });
    if (output.isEmpty()) {
      return false;
    }
    FOLDERS.put(open.file(), out);
    List<Path> written = output.get().files();
    int warnings = output.get().warnings().size();
    open.tell(
        "Written to %s: %s.%s"
            .formatted(
                out,
                written.stream()
                    .map(file -> file.getFileName().toString())
                    .collect(Collectors.joining(", ")),
                warnings == 0
                    ? ""
                    : " Read the warnings before signing; the first is: "
                        + output.get().warnings().get(0)));
    if (launch.getSelection()) {
      written.stream()
          .filter(file -> file.toString().endsWith(as.get(0).extension()))
          .forEach(file -> Models.launch(open, file));
    }
    return true;
  }

  /** From the saved bytes, so that the checksum and the figures cannot disagree. */
  private static Reports fromFile(Path file) throws InputException {
    try {
      byte[] bytes = Files.readAllBytes(file);
      String name = file.getFileName().toString();
      FleetModel model = ModelFile.read(new ByteArrayInputStream(bytes), name);
      InputException.throwErrors(Validation.check(model));
      return new Reports(
          model, Analyses.installed(), List.of(InputDigest.of(name, out -> out.write(bytes))));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
