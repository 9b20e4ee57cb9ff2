package org.sparehawk.ui.internal.wizard;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.exchange.TableExport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Problem;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.SaveDialog;

/** Writes the open model as tables. */
@NonNullByDefault({})
public final class ExportWizard extends ModelWizard {

  private Text target;

  public ExportWizard() {
    super("Export tables");
    Path model = session.map(Session::file).orElse(Models.folder().resolve("model"));
    Map<String, String> kinds = new LinkedHashMap<>();
    kinds.put("A &workbook with every table", ".xlsx");
    kinds.put("A fol&der with a CSV file for each table", "-tables");
    kinds.put("One CSV file with the &parts", ".csv");
    addPage(
        new FormPage("Export tables", "Import reads these tables back.") {
          @Override
          void fill(Composite box) {
            kinds.forEach((label, ending) -> {
              Button choice = option(box, SWT.RADIO, label, ending.equals(".xlsx"));
              choice.addListener(
                  SWT.Selection,
                  event -> {
                    if (choice.getSelection()) {
                      target.setText(model.resolveSibling(Models.stem(model) + ending).toString());
                    }
                  });
            });
            target = fileToWrite(box, "&To", model.resolveSibling(Models.stem(model) + ".xlsx"));
          }

          @Override
          Optional<String> fault() {
            if (session.isEmpty()) {
              return Optional.of("Open a model first.");
            }
            boolean named =
                path(target.getText()).isPresent()
                    && !ModelFile.hasExtension(target.getText().strip());
            return named
                ? Optional.empty()
                : Optional.of("Name an .xlsx file, a .csv file or a folder.");
          }
        });
  }

  public static void open() {
    new ExportWizard().show(560, 160);
  }

  @Override
  boolean finish() throws InputException {
    Path out = FormPage.path(target.getText()).orElseThrow();
    if (!SaveDialog.mayWrite(getShell(), List.of(out))) {
      return false;
    }
    Session open = session.orElseThrow();
    Optional<List<Problem>> warnings =
        Work.await(getContainer(), "Exporting", progress -> TableExport.write(open.model(), out));
    warnings.ifPresent(all ->
        open.tell(
            "Exported to "
                + out
                + "."
                + all.stream()
                    .map(w -> " Note: " + w.cause() + ".")
                    .collect(Collectors.joining())));
    return warnings.isPresent();
  }
}
