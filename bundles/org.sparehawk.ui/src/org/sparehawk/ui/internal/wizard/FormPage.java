package org.sparehawk.ui.internal.wizard;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.ModelFile;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** A wizard page of labelled fields, checked after every change. */
@NonNullByDefault({})
abstract class FormPage extends WizardPage {
  FormPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
  }

  /** Adds the controls to a box of three columns: label, field and button. */
  abstract void fill(Composite box);

  /** What keeps the page from being complete, if anything. */
  abstract Optional<String> fault();

  @Override
  public final void createControl(Composite parent) {
    Composite box = Controls.box(parent, 3, 8);
    fill(box);
    setControl(box);
    setPageComplete(fault().isEmpty());
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      getControl()
          .getDisplay()
          .asyncExec(() -> {
            if (!getControl().isDisposed()) {
              getControl().setFocus();
            }
          });
    }
  }

  final void check() {
    if (getControl() != null) {
      Optional<String> fault = fault();
      setErrorMessage(fault.orElse(null));
      setPageComplete(fault.isEmpty());
    }
  }

  static <T extends Control> T span(T control, int columns) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    ((GridData) control.getLayoutData()).horizontalSpan = columns;
    return control;
  }

  final Text text(Composite box, String label, String initial) {
    Controls.label(box, label);
    Text text = span(Controls.wide(new Text(box, SWT.BORDER)), 2);
    text.setData(PropertyForm.LABEL, label.replace("&", ""));
    text.setText(initial);
    text.addListener(SWT.Modify, event -> check());
    return text;
  }

  /** A field with a button that asks for its text. */
  final Text browsed(Composite box, String label, String initial, UnaryOperator<String> browse) {
    Text text = span(text(box, label, initial), 1);
    Controls.button(
        box,
        "Browse...",
        () -> Optional.ofNullable(browse.apply(text.getText())).ifPresent(text::setText));
    return text;
  }

  final Text fileToWrite(Composite box, String label, Path initial) {
    return browsed(
        box,
        label,
        initial.toString(),
        now -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
          path(now)
              .map(Path::getParent)
              .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
          path(now).map(Path::getFileName).ifPresent(name -> dialog.setFileName(name.toString()));
          return dialog.open();
        });
  }

  /** An optional file; the patterns are parted by semicolons. */
  final Text fileToRead(Composite box, String label, String patterns) {
    return browsed(
        box,
        label,
        "",
        now -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
          dialog.setFilterExtensions(new String[] {patterns});
          return dialog.open();
        });
  }

  static Combo combo(Composite parent, String label, List<String> choices, Runnable chosen) {
    Controls.label(parent, label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setData(
        PropertyForm.LABEL, label.replace("&&", "\0").replace("&", "").replace('\0', '&'));
    combo.setItems(choices.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> chosen.run());
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    return combo;
  }

  /** A radio button or a check box, on a row of its own. */
  final Button option(Composite box, int style, String label, boolean on) {
    Button button = span(new Button(box, style), 3);
    button.setText(label);
    button.setSelection(on);
    button.addListener(SWT.Selection, event -> check());
    return button;
  }

  static Optional<Path> path(String text) {
    try {
      return text.isBlank()
          ? Optional.empty()
          : Optional.of(Path.of(text.strip()).toAbsolutePath());
    } catch (InvalidPathException invalid) {
      return Optional.empty();
    }
  }

  /** Why a text does not name a model file that could be made. */
  static Optional<String> newModelFault(String text) {
    if (path(text).isEmpty() || !ModelFile.hasExtension(text.strip())) {
      return Optional.of("Give a file name that ends in " + ModelFile.EXTENSION + ".");
    }
    return path(text).filter(Files::exists).map(file -> "That file exists; choose another name.");
  }
}
