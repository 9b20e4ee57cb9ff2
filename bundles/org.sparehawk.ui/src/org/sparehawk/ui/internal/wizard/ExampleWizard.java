package org.sparehawk.ui.internal.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

  private static final List<Example> DESCRIBED =
      List.of(
          new Example(
              "citation",
              "Citation 560XL",
              "14 parts with mean lives: reliability and consumable stock."),
          new Example("mfd", "F-16 display unit", "7 repairable items: availability against cost."),
          new Example(
              "removals", "Removal records", "Three parts of a made-up fleet: do they wear out?"),
          new Example(
              "network",
              "Support network",
              "A depot and its bases, made up: what to buy, where to put it, and a check by simulation."),
          new Example(
              "stores",
              "Store room",
              "Monthly demand, made up: forecasts, reorder points and classes."),
          new Example(
              "airline",
              "Airline",
              "Two years of a made-up fleet: alerts, the due list and the monthly report."),
          new Example(
              "g4",
              "G-4 trainer",
              "Nine subsystems: imperfect repair, and experiments by simulation."));

  /** Every example in the bundle; one that is not described above goes by its file's name. */
  public static final List<Example> EXAMPLES = examples();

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
            "Open an example",
            "You get a copy of your own. Its notes say where the data come from.") {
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

  private static List<Example> examples() {
    List<String> stems = new ArrayList<>(Models.resources("examples", ModelFile.EXTENSION));
    List<Example> all = new ArrayList<>();
    for (Example described : DESCRIBED) {
      if (stems.remove(described.stem())) {
        all.add(described);
      }
    }
    stems.forEach(
        stem -> all.add(new Example(stem, stem, "Its Overview page says what it holds.")));
    return List.copyOf(all);
  }

  public static void open(Example example) {
    new ExampleWizard(example).show(820, 50 + 24 * EXAMPLES.size());
  }

  private Path suggestion() {
    return Models.freeFile(Models.folder(), example.stem(), ModelFile.EXTENSION);
  }

  @Override
  boolean finish() throws InputException {
    Path target = FormPage.path(file.getText()).orElseThrow();
    byte[] content = Models.resource("examples/" + example.stem() + ModelFile.EXTENSION);
    StagedFiles.write(target, out -> out.write(content));
    String logo =
        Optional.ofNullable(ModelFile.load(target).getDocumentControl().getLogo()).orElse("");
    if (!logo.isEmpty() && !Files.exists(target.resolveSibling(logo))) {
      byte[] picture = Models.resource("examples/" + logo);
      StagedFiles.write(target.resolveSibling(logo), out -> out.write(picture));
    }
    Models.open(target);
    return true;
  }
}
