package org.sparehawk.ui.internal.wizard;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.report.InputDigest;
import org.sparehawk.report.ReportFormat;
import org.sparehawk.report.Reports;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.SaveDialog;

/** Generates the open model's reports, and opens them. */
@NonNullByDefault({})
public final class ReportWizard extends TaskWizard {
  private static final Map<Path, Path> FOLDERS = new HashMap<>();

  private final Optional<Session> session = Models.active();
  private final Map<String, Button> types = new LinkedHashMap<>();
  private final Map<ReportFormat, Button> formats = new LinkedHashMap<>();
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
            Controls.label(box, "Reports");
            Composite row = span(Controls.row(box, 4), 2);
            types.put("", Controls.check(row, "&All that have data", true));
            Reports.TYPES.forEach(type -> types.put(type, Controls.check(row, title(type), false)));
            Controls.label(box, "Formats");
            Composite second = span(Controls.row(box, 4), 2);
            Arrays.stream(ReportFormat.values())
                .forEach(format ->
                    formats.put(
                        format, Controls.check(second, format.name(), format == ReportFormat.PDF)));
            types.forEach((type, box2) ->
                box2.addListener(
                    SWT.Selection,
                    event ->
                        types.forEach((other, button) -> {
                          if (type.isEmpty() != other.isEmpty()) {
                            button.setSelection(false);
                          }
                        })));
            Stream.concat(types.values().stream(), formats.values().stream())
                .forEach(button -> button.addListener(SWT.Selection, event -> check()));
            folder =
                browsed(
                    box,
                    "F&older",
                    session.map(ReportWizard::folder).orElse(Models.folder()).toString(),
                    now -> new DirectoryDialog(getShell()).open());
            launch = option(box, SWT.CHECK, "Open &when done", true);
          }

          @Override
          Optional<String> fault() {
            if (session.isEmpty()) {
              return Optional.of("Open a model first.");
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

  public static void open() {
    new ReportWizard().show(600, 170);
  }

  public static String title(String type) {
    return type.substring(0, 1).toUpperCase(Locale.ROOT) + type.substring(1) + " report";
  }

  /** Where this model's reports last went. */
  public static Path folder(Session session) {
    return FOLDERS.getOrDefault(session.file(), session.file().resolveSibling("reports"));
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
    Optional<Reports.Output> output =
        Work.await(
            getContainer(),
            "Generating reports",
            progress -> fromFile(open.file()).types(wanted).formats(as).write(out, stem, progress));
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
                warnings == 0 ? "" : " Read the warnings in section 2 before signing."));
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
