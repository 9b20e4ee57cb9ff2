package org.sparehawk.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.edit.internal.StructureEdits;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** Makes an empty model with one aircraft type. */
@NonNullByDefault({})
public final class NewModelWizard extends TaskWizard {
  private Text file;
  private Text type;
  private Text fleet;
  private Text hours;
  private Text currency;

  public NewModelWizard() {
    super("New model");
    addPage(
        new FormPage(
            "New model", "A model holds your parts, fleet, stock and studies in one file.") {
          @Override
          void fill(Composite box) {
            type = text(box, "&Aircraft type", "My aircraft");
            fleet = text(box, "Fleet &size", "");
            hours = text(box, "Flight &hours a year, each", "");
            currency = text(box, "&Currency", "USD");
            file =
                fileToWrite(
                    box, "F&ile", Models.freeFile(Models.folder(), "model", ModelFile.EXTENSION));
            fleet.setMessage("may be given later");
            hours.setMessage("may be given later");
          }

          @Override
          Optional<String> fault() {
            try {
              model();
              return newModelFault(file.getText());
            } catch (IllegalArgumentException e) {
              return Optional.of(e.getMessage());
            }
          }
        });
  }

  public static void open() {
    new NewModelWizard().show(560, 220);
  }

  private FleetModel model() {
    Editing editing = new Editing(ModelFile.create());
    AircraftType added = new StructureEdits(editing).addType();
    set(editing, added, "Name", type);
    set(editing, added, "Fleet size", fleet);
    set(editing, added, "Yearly flying", hours);
    set(editing, editing.model(), "Name", type);
    set(editing, editing.model(), "Currency", currency);
    return editing.model();
  }

  private static void set(Editing editing, EObject element, String label, Text field) {
    try {
      editing.execute(
          new ModelProperties(editing)
              .find(element, label)
              .orElseThrow()
              .change(editing, field.getText()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          field.getData(PropertyForm.LABEL) + ": " + e.getMessage() + ".", e);
    }
  }

  @Override
  boolean finish() throws InputException {
    Path target = FormPage.path(file.getText()).orElseThrow();
    ModelFile.save(model(), target);
    Models.open(target);
    return true;
  }
}
