package org.sparehawk.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.StagedFiles;
import org.sparehawk.ui.internal.Models;

/** Opens a copy of an example, which the user may then change freely. */
@NonNullByDefault({})
public final class ExampleWizard extends TaskWizard {
  /** An example by the stem of its file. */
  public record Example(String stem, String title, String description) {}

  public static final List<Example> EXAMPLES =
      List.of(
          new Example(
              "citation",
              "Citation 560XL",
              "14 parts with mean lives: reliability and consumable stock."),
          new Example(
              "mfd", "F-16 display unit", "7 repairable items: availability against cost."));

  private Example example;
  private Text file;

  public ExampleWizard() {
    this(EXAMPLES.get(0));
  }

  private ExampleWizard(Example first) {
    super("Open an example");
    example = first;
    addPage(
        new FormPage(
            "Open an example", "You get a copy of your own. Its notes credit the published data.") {
          @Override
          void fill(Composite box) {
            for (Example one : EXAMPLES) {
              Button choice =
                  option(box, SWT.RADIO, one.title() + ". " + one.description(), one == example);
              choice.addListener(
                  SWT.Selection,
                  event -> {
                    if (choice.getSelection() && example != one) {
                      example = one;
                      file.setText(suggestion().toString());
                    }
                  });
            }
            file = fileToWrite(box, "&Save the copy as", suggestion());
          }

          @Override
          Optional<String> fault() {
            return newModelFault(file.getText());
          }
        });
  }

  public static void open(Example example) {
    new ExampleWizard(example).show(620, 140);
  }

  private Path suggestion() {
    return Models.freeFile(Models.folder(), example.stem(), ModelFile.EXTENSION);
  }

  @Override
  boolean finish() throws InputException {
    Path target = FormPage.path(file.getText()).orElseThrow();
    byte[] content = Models.resource("examples/" + example.stem() + ModelFile.EXTENSION);
    StagedFiles.write(target, out -> out.write(content));
    Models.open(target);
    return true;
  }
}
